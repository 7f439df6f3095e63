/** Takes solutions off the heap, as the Dubiner modes of each element's deflection and strains. */
import { addSquaresByRun, multiply, solveLowerTransposed } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { type System, visitStrains } from '../assembly/system';
import { spreadExtras } from '../element/layout';
import type { StrainRows } from '../element/strains';

/** How many of the highest degrees have their energy recorded. */
export const TOP_DEGREES = 3;

export interface Recovered {
  /** The number of solutions, each a column of `modes`. */
  count: number;
  /** For each element from `start`: the rows of w, then those of its strains. Curved ones hold τ̂ in their bending rows. */
  modes: Float64Array;
  start: Int32Array;
  rows: StrainRows[];
  /** At (element · count + solution) · TOP_DEGREES + k: twice the strain energy in the modes of degree p − 1 − k. */
  topEnergies: Float64Array;
  /** The part of `topEnergies` that is stretching; empty where there is none. */
  stretching: Float64Array;
  /** Twice the strain energy of each solution. */
  energies: Float64Array;
}

function recordEnergies(
  { count, topEnergies, stretching, energies }: Recovered,
  element: number,
  degree: number,
  rows: StrainRows,
  strain: number,
): void {
  const sums = heap.alloc(degree * count);
  const { f64 } = heap;
  if (rows.membrane >= 0) {
    addSquaresByRun(degree, 3, count, strain + rows.membrane * count, sums);
    for (let k = 0; k < count * TOP_DEGREES; k++)
      stretching[element * count * TOP_DEGREES + k] =
        f64[sums + (degree - 1 - (k % TOP_DEGREES)) * count + Math.floor(k / TOP_DEGREES)];
  }
  addSquaresByRun(degree, 3, count, strain, sums);
  if (rows.shear >= 0) addSquaresByRun(degree, 2, count, strain + rows.shear * count, sums);
  for (let k = 0; k < count; k++) {
    for (let rank = 0; rank < degree; rank++) {
      const sum = f64[sums + (degree - 1 - rank) * count + k];
      energies[k] += sum;
      if (rank < TOP_DEGREES) topEnergies[(element * count + k) * TOP_DEGREES + rank] = sum;
    }
  }
}

/** Changes the linear strains of an element in place, given its values. */
export type StrainCorrection = (element: number, values: number, strain: number, count: number) => void;

export function recover(system: System, vectors: Float64Array[], correct?: StrainCorrection): Recovered {
  const { views, strains, space } = system;
  const count = vectors.length;
  const start = new Int32Array(views.length + 1);
  for (let e = 0; e < views.length; e++)
    start[e + 1] = start[e] + (views[e].reference.value.rows + strains[e].rows.count) * count;
  const recovered = {
    count,
    modes: new Float64Array(start[views.length]),
    start,
    rows: strains.map(({ rows }) => rows),
    topEnergies: new Float64Array(views.length * count * TOP_DEGREES),
    stretching: new Float64Array(system.problem.membrane ? views.length * count * TOP_DEGREES : 0),
    energies: new Float64Array(count),
  };
  const mark = heap.mark();
  const all = heap.alloc(recovered.modes.length);
  visitStrains(system, vectors, (e, values, strain) => {
    const { value, degree } = views[e].reference;
    const { rows, compliance } = strains[e];
    correct?.(e, values, strain, count);
    recordEnergies(recovered, e, degree, rows, strain);
    if (compliance >= 0) solveLowerTransposed(3 * rows.modes, count, compliance, 3 * rows.modes, strain, count);
    spreadExtras(space.layouts[e], values, count);
    multiply(
      value.rows,
      count,
      value.functions,
      1,
      value.modes[0],
      value.functions,
      values + space.layouts[e].w * count,
      count,
      all + start[e],
      count,
    );
    heap.f64.copyWithin(all + start[e] + value.rows * count, strain, strain + rows.count * count);
  });
  recovered.modes.set(heap.f64.subarray(all, all + recovered.modes.length));
  heap.release(mark);
  return recovered;
}

/** Makes each solution answer for the errors of the membrane state too, in the same proportion to its own energy. */
export function addErrorsOf(plane: Recovered, { count, topEnergies, energies }: Recovered): void {
  if (plane.energies[0] === 0) return;
  for (let k = 0; k < count; k++) {
    energies[k] ||= plane.energies[0];
    const scale = energies[k] / plane.energies[0];
    for (let i = 0; i < plane.topEnergies.length; i++)
      topEnergies[(Math.floor(i / TOP_DEGREES) * count + k) * TOP_DEGREES + (i % TOP_DEGREES)] +=
        scale * plane.topEnergies[i];
  }
}
