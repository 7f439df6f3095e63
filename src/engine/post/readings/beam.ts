import { maxIndex } from 'd3-array';
import { largestMagnitude } from '../../../numerics/vectors';
import type { BeamSolution, BeamState } from '../../beam/solution';
import { type Reader, type Reading, reading } from './reading';

const STEPS = 400;
const ZOOMS = 3;

function placesBetween(from: number, to: number): Float64Array {
  return Float64Array.from({ length: STEPS + 1 }, (_, step) => Math.min(from + ((to - from) * step) / STEPS, to));
}

/** Closes in on the best of many places, which finds a kink or the side of a jump as well as a smooth peak. */
function extreme(state: BeamState, length: number, field: 'M' | 'Q', sign: number): number {
  let [from, to, best] = [0, length, -Infinity];
  for (let zoom = 0; zoom < ZOOMS; zoom++) {
    const places = placesBetween(from, to);
    const values = state(places)[field];
    const top = maxIndex(values, (value) => sign * value);
    best = Math.max(best, sign * values[top]);
    [from, to] = [places[Math.max(top - 1, 0)], places[Math.min(top + 1, STEPS)]];
  }
  return sign * best;
}

export function beamReader({ model: { length }, result, states }: BeamSolution): Reader {
  const { error, momentError, shearError } = result;
  const worse = (own: number | null): number | null => (own === null || error === null ? null : Math.max(own, error));
  const errors = { w: error, slope: worse(momentError), M: worse(momentError), Q: worse(shearError) };
  const places = placesBetween(0, length);

  function survey(index: number): ReturnType<Reader['survey']> {
    const values = states[index](places);
    const scale = (name: keyof typeof errors): number => largestMagnitude(values[name]);
    const extremes = (): Reading[] =>
      (['M', 'Q'] as const).flatMap((name) =>
        Object.entries({ max: 1, min: -1 }).map(([at, sign]) =>
          reading({ result: name, at }, extreme(states[index], length, name, sign), errors[name], scale(name)),
        ),
      );
    const names = Object.keys(errors) as (keyof typeof errors)[];
    return { fields: names.map((name) => ({ result: name, error: errors[name], scale: scale(name) })), extremes };
  }

  return { result, survey, deflections: (index) => states[index](places).w, valuesAt: (probe) => ({ ...probe }) };
}
