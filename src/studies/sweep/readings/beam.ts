/** Every number of a beam's solution that a sweep can plot. */

import { peakScale, probePeaks } from '../../../engine/analyses/dynamics/peaks';
import type { BeamProbeResult, BeamSolution, BeamValues } from '../../../engine/beam/solution';
import type { Reading } from '../findings';
import {
  curvePeakReadings,
  indexOfLargest,
  modeReadings,
  peakOf,
  reactionReadings,
  reading,
  readProbes,
  responseReadings,
  someIndices,
} from './reading';
import { PEAK, stepState } from './results';

const FIELDS = ['w', 'slope', 'M', 'Q'] as const;
const STEPS = 400;
const ZOOMS = 3;

export function placesBetween(from: number, to: number): Float64Array {
  return Float64Array.from({ length: STEPS + 1 }, (_, step) => Math.min(from + ((to - from) * step) / STEPS, to));
}

function errorsOf({ result: { error, momentError, shearError } }: BeamSolution): BeamValues<number | null> {
  const worse = (own: number | null): number | null => (own === null || error === null ? null : Math.max(own, error));
  return { w: error, slope: worse(momentError), M: worse(momentError), Q: worse(shearError) };
}

function scalesOf({ model, states }: BeamSolution, index: number): BeamValues<number> {
  const values = states[index](placesBetween(0, model.length));
  return Object.fromEntries(FIELDS.map((name) => [name, Math.abs(peakOf(values[name]) ?? 0)])) as never;
}

/** Closes in on the best of many places, which finds a kink or the side of a jump as well as a smooth peak. */
function extreme({ model, states }: BeamSolution, index: number, field: 'M' | 'Q', sign: number): number {
  let [from, to, best] = [0, model.length, -Infinity];
  for (let zoom = 0; zoom < ZOOMS; zoom++) {
    const places = placesBetween(from, to);
    const values = states[index](places)[field];
    const top = indexOfLargest(values, (value) => sign * value);
    best = Math.max(best, sign * values[top]);
    [from, to] = [places[Math.max(top - 1, 0)], places[Math.min(top + 1, STEPS)]];
  }
  return sign * best;
}

function shapeReadings(
  solution: BeamSolution,
  index: number,
  { probes, maxDeflection }: { probes?: BeamProbeResult[]; maxDeflection?: number },
  state?: string,
): Reading[] {
  const [errors, scales] = [errorsOf(solution), scalesOf(solution, index)];
  const read = (result: (typeof FIELDS)[number], at: string, value: number | null): Reading =>
    reading({ result, at, state }, value, errors[result], scales[result]);
  return [
    read('w', 'largest', maxDeflection ?? null),
    ...(['M', 'Q'] as const).flatMap((field) => [
      read(field, 'max', extreme(solution, index, field, 1)),
      read(field, 'min', extreme(solution, index, field, -1)),
    ]),
    ...readProbes(probes, (probe, at) => FIELDS.map((field) => read(field, at, probe[field]))),
  ];
}

export function beamReadings(solution: BeamSolution): Reading[] {
  const { model, result, states } = solution;
  const { response, history, steps, backbone, forcedResponse, error } = result;
  if (result.modes || result.buckling) return modeReadings(result);
  if (backbone) {
    return backbone
      .toReversed()
      .map(({ amplitude, omega }) =>
        reading({ result: 'backbone', at: 'probe-1', state: `${amplitude} m` }, omega / (2 * Math.PI), error),
      );
  }
  // The peak of a nonlinear resonance ends at a fold, which is one of the curve's own points.
  const curve = forcedResponse?.filter(({ stable, fold }) => stable || fold);
  if (curve) return curvePeakReadings(curve, error);
  if (response) {
    const largest = (index: number): number =>
      Math.max(...[0, 1].map((part) => scalesOf(solution, 2 * index + part).w));
    return responseReadings(result, largest);
  }
  if (history) {
    const strongest = indexOfLargest(history, ({ probes }) => Math.abs(peakOf(probes.map(({ w }) => w)) ?? 0));
    const [errors, scales] = [errorsOf(solution), scalesOf(solution, strongest)];
    scales.w = peakScale(result);
    return readProbes(probePeaks(result), ({ value }, at, probe) =>
      FIELDS.map((field) => {
        const peak = field === 'w' ? value : peakOf(history.map(({ probes }) => probes[probe][field]));
        return reading({ result: field, at, state: PEAK }, peak, errors[field], scales[field]);
      }),
    );
  }
  if (!steps) return [...shapeReadings(solution, 0, result), ...reactionReadings(result, error)];
  const asked = (model.analysis?.type === 'large-deflection' && model.analysis.factors?.length) || 1;
  const reached = someIndices(asked).filter((index) => index < Math.min(steps.length, states.length));
  return reached
    .reverse()
    .flatMap((index) => shapeReadings(solution, index, steps[index], stepState(steps[index].factor)));
}
