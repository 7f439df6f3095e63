/**
 * Solutions as their users read them, with NaN off the plate or the beam. A method's own states give such a point the
 * value at the nearest edge, which searches and pictures rely on.
 */
import type { BeamSolution, BeamState } from '../beam/solution';
import type { PlateState, Points, Solution } from '../solution';
import { isOnPlate } from './plan';

/** Against the length: round-off in the places of the ends. */
const OFF_THE_BEAM = 1e-9;

type Reader = <Name extends string>(
  read: (kept: Float64Array) => Record<Name, Float64Array>,
) => Record<Name, Float64Array>;

/** Reads the places that are kept, of `width` numbers each, and gives the others NaN. */
function keepingOnly(places: Float64Array, width: number, keeps: (index: number) => boolean): Reader {
  const count = places.length / width;
  const indices = Array.from({ length: count }, (_, i) => i).filter(keeps);
  if (indices.length === count) return (read) => read(places);
  const kept = Float64Array.from(indices.flatMap((i) => [...places.slice(width * i, width * (i + 1))]));
  return (read) => {
    const columns = { ...read(kept) };
    for (const name in columns) {
      const all = new Float64Array(count).fill(Number.NaN);
      for (const [k, index] of indices.entries()) all[index] = columns[name][k];
      columns[name] = all;
    }
    return columns;
  };
}

export function onPlateOnly(solution: Solution): Solution {
  const { model, states, membraneState } = solution;
  const known = new WeakMap<Points, Reader>();
  const readerOf = (points: Points): Reader => {
    const reader =
      known.get(points) ?? keepingOnly(points, 2, (i) => isOnPlate(model, [points[2 * i], points[2 * i + 1]]));
    known.set(points, reader);
    return reader;
  };
  const limited = (state: PlateState): PlateState => ({
    deflection: (points) => readerOf(points)((kept) => ({ w: state.deflection(kept) })).w,
    inPlane: (points) => readerOf(points)((kept) => state.inPlane(kept)),
    resultants: (points) => readerOf(points)((kept) => state.resultants(kept)),
    peak: () => state.peak(),
  });
  return { ...solution, states: states.map(limited), ...(membraneState && { membraneState: limited(membraneState) }) };
}

export function onBeamOnly(solution: BeamSolution): BeamSolution {
  const isOnBeam = (x: number): boolean => Math.abs(x / solution.model.length - 0.5) <= 0.5 + OFF_THE_BEAM;
  const limited =
    (state: BeamState): BeamState =>
    (places) =>
      keepingOnly(places, 1, (i) => isOnBeam(places[i]))(state);
  return { ...solution, states: solution.states.map(limited) };
}
