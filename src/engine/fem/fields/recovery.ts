/** Takes solutions off the heap, as the Dubiner modes of each element's displacements and strains. */
import { allocate, type Block, part, rowAt, stored } from '../../../numerics/block';
import { addSquaresByRun, multiply, multiplyTransposedRight, solveLowerTransposed } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { solves } from '../../problem/problem';
import { type System, visitStrains } from '../assembly/system';
import { STRAINS, type StrainRows, strainRows } from '../element/field-table';
import { spreadExtras } from '../element/layout';

/** How many of the highest degrees have their energy recorded. */
export const TOP_DEGREES = 3;

export interface Recovered {
  /** The number of solutions, and of the columns of `modes`. */
  count: number;
  columns: number;
  /** For each solution, its weight on each column. Without them, each column is a solution. */
  mixtures?: Float64Array;
  /** For each element from `start`: the rows of w, of its strains, and of u and v if solved. Curved ones hold τ̂ in their bending rows. */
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
  strain: Block,
): void {
  const sums = allocate(degree, count);
  const { f64 } = heap;
  // Stretching is the last strain, so going backwards its sums can be read before the others join them.
  for (let s = STRAINS.length - 1; s >= 0; s--) {
    const { name, components } = STRAINS[s];
    if (rows[name] < 0) continue;
    addSquaresByRun(part(strain, rows[name], 0), components, sums);
    for (let k = 0; name === 'membrane' && k < count * TOP_DEGREES; k++)
      stretching[element * count * TOP_DEGREES + k] =
        f64[rowAt(sums, degree - 1 - (k % TOP_DEGREES)) + Math.floor(k / TOP_DEGREES)];
  }
  for (let k = 0; k < count; k++) {
    for (let rank = 0; rank < degree; rank++) {
      const sum = f64[rowAt(sums, degree - 1 - rank) + k];
      energies[k] += sum;
      if (rank < TOP_DEGREES) topEnergies[(element * count + k) * TOP_DEGREES + rank] = sum;
    }
  }
}

/** Changes the linear strains of an element in place, given its values. */
export type StrainCorrection = (element: number, values: Block, strain: Block) => void;

export function recover(
  system: System,
  vectors: Float64Array[],
  correct?: StrainCorrection,
  mixtures?: Float64Array,
): Recovered {
  const { views, space } = system;
  const ofDegree: StrainRows[] = [];
  const allRows = views.map(
    ({ reference: { degree, gradient } }, e) => (ofDegree[degree] ??= strainRows(gradient.rows, space.layouts[e])),
  );
  const columns = vectors.length;
  const count = mixtures ? mixtures.length / columns : columns;
  const inPlane = solves(system.problem, 'u') ? (['u', 'v'] as const) : [];
  const start = new Int32Array(views.length + 1);
  for (let e = 0; e < views.length; e++)
    start[e + 1] = start[e] + ((1 + inPlane.length) * views[e].reference.value.rows + allRows[e].count) * columns;
  const recovered = {
    count,
    columns,
    mixtures,
    modes: new Float64Array(start[views.length]),
    start,
    rows: allRows,
    topEnergies: new Float64Array(views.length * count * TOP_DEGREES),
    stretching: new Float64Array(inPlane.length > 0 ? views.length * count * TOP_DEGREES : 0),
    energies: new Float64Array(count),
  };
  const mark = heap.mark();
  const weights = mixtures && stored(mixtures, count);
  visitStrains(system, vectors, (e, values, strain, { rows, compliance }) => {
    const { value, degree } = views[e].reference;
    correct?.(e, values, strain);
    recordEnergies(recovered, e, degree, rows, weights ? multiplyTransposedRight(strain, weights) : strain);
    if (compliance) solveLowerTransposed(compliance, strain);
    const layout = space.layouts[e];
    spreadExtras(layout, values);
    const save = ({ address, rows: height }: Block, row: number): void =>
      recovered.modes.set(heap.f64.subarray(address, address + height * columns), start[e] + row * columns);
    const expand = (column: number): Block => multiply(value.modes[0], part(values, column, 0, value.functions));
    if (layout.w >= 0) save(expand(layout.w), 0);
    save(strain, value.rows);
    for (let k = 0; k < inPlane.length; k++) save(expand(layout[inPlane[k]]), (k + 1) * value.rows + rows.count);
  });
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
