/** Takes solutions off the heap, as the Dubiner modes of each element's displacements and strains. */
import { allocate, type Block, part, rowAt, stored } from '../../../numerics/block';
import { addSquaresByRun, multiply, solveLowerTransposed, transpose } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { solves } from '../../problem/problem';
import { makeStrains } from '../assembly/element-matrices';
import { type Elements, type StrainVisitor, type System, visitStrains } from '../assembly/system';
import { STRAINS, type StrainRows, strainRows } from '../element/field-table';
import { gather, spreadExtras } from '../element/layout';
import type { ElementStrains } from '../element/strains';
import type { ElementView } from '../element/view';
import { unevenShares } from './unevenness';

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
  /** Where the rows of the strains are left empty until they are read, this fills those of one element. */
  fillStrains?(element: number): void;
  /** At (element · count + solution) · TOP_DEGREES + k: twice the strain energy in the modes of degree p − 1 − k, and what an uneven section may hide. */
  topEnergies: Float64Array;
  /** The part of `topEnergies` that is stretching; empty where there is none. */
  stretching: Float64Array;
  /** Twice the strain energy of each solution. */
  energies: Float64Array;
}

type Energies = Pick<Recovered, 'count' | 'topEnergies' | 'stretching' | 'energies'>;

function recordEnergies(
  { count, topEnergies, stretching, energies }: Energies,
  element: number,
  view: ElementView,
  rows: StrainRows,
  strain: Block,
): void {
  const [{ degree }, uneven] = [view.reference, unevenShares(view)];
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
    let whole = 0;
    for (let rank = 0; rank < degree; rank++) whole += f64[rowAt(sums, rank) + k];
    energies[k] += whole;
    for (let rank = 0; rank < TOP_DEGREES; rank++)
      topEnergies[(element * count + k) * TOP_DEGREES + rank] =
        f64[rowAt(sums, degree - 1 - rank) + k] + (uneven ? uneven[rank] * whole : 0);
  }
}

/** Changes the linear strains of an element in place, given its values. */
export type StrainCorrection = (element: number, values: Block, strain: Block) => void;

function noEnergies({ problem, views }: Elements, count: number): Energies {
  const size = views.length * count * TOP_DEGREES;
  const stretching = new Float64Array(solves(problem, 'u') ? size : 0);
  return { count, topEnergies: new Float64Array(size), stretching, energies: new Float64Array(count) };
}

function layOutModes(elements: Elements, columns: number, mixtures?: Float64Array): Recovered {
  const { problem, views, space } = elements;
  const ofDegree: StrainRows[] = [];
  const allRows = views.map(
    ({ reference: { degree, gradient } }, e) => (ofDegree[degree] ??= strainRows(gradient.rows, space.layouts[e])),
  );
  const count = mixtures ? mixtures.length / columns : columns;
  const inPlane = solves(problem, 'u') ? 2 : 0;
  const start = new Int32Array(views.length + 1);
  for (let e = 0; e < views.length; e++)
    start[e + 1] = start[e] + ((1 + inPlane) * views[e].reference.value.rows + allRows[e].count) * columns;
  return {
    columns,
    mixtures,
    modes: new Float64Array(start[views.length]),
    start,
    rows: allRows,
    ...noEnergies(elements, count),
  };
}

function save({ modes, start, columns }: Recovered, element: number, row: number, { address, rows }: Block): void {
  modes.set(heap.f64.subarray(address, address + rows * columns), start[element] + row * columns);
}

function saveDisplacements(recovered: Recovered, { problem, views, space }: Elements, e: number, values: Block): void {
  const [{ value }, layout] = [views[e].reference, space.layouts[e]];
  spreadExtras(layout, values);
  const expand = (column: number): Block => multiply(value.modes[0], part(values, column, 0, value.functions));
  if (layout.w >= 0) save(recovered, e, 0, expand(layout.w));
  if (!solves(problem, 'u')) return;
  save(recovered, e, value.rows + recovered.rows[e].count, expand(layout.u));
  save(recovered, e, 2 * value.rows + recovered.rows[e].count, expand(layout.v));
}

function saveStrains(recovered: Recovered, { views }: Elements, e: number, strain: Block, of: ElementStrains): void {
  if (of.compliance) solveLowerTransposed(of.compliance, strain);
  save(recovered, e, views[e].reference.value.rows, strain);
}

export function recover(
  system: System,
  vectors: Float64Array[],
  correct?: StrainCorrection,
  mixtures?: Float64Array,
): Recovered {
  const recovered = layOutModes(system, vectors.length, mixtures);
  const mark = heap.mark();
  const weights = mixtures && transpose(stored(mixtures, recovered.count));
  visitStrains(system, vectors, (e, values, strain, strains) => {
    correct?.(e, values, strain);
    recordEnergies(recovered, e, system.views[e], strains.rows, weights ? multiply(strain, weights) : strain);
    saveStrains(recovered, system, e, strain, strains);
    saveDisplacements(recovered, system, e, values);
  });
  heap.release(mark);
  return recovered;
}

/** For vectors whose fields are never read. */
export function recoverEnergies(system: System, vectors: Float64Array[], correct: StrainCorrection): Energies {
  const energies = noEnergies(system, vectors.length);
  const record: StrainVisitor = (e, values, strain, { rows }) => {
    correct(e, values, strain);
    recordEnergies(energies, e, system.views[e], rows, strain);
  };
  visitStrains(system, vectors, record, (e) => system.stiffness.orders[e] > 0);
  return energies;
}

/** For many vectors whose strains are read in few places, and whose energies are not wanted. */
export function recoverLazily(elements: Elements, vectors: Float64Array[]): Recovered {
  const recovered = layOutModes(elements, vectors.length);
  const valuesOf = (e: number): Block => gather(elements.space.layouts[e], vectors);
  const empty = new Set(elements.views.keys());
  for (const e of empty) heap.scope(() => saveDisplacements(recovered, elements, e, valuesOf(e)));
  const fill = (e: number): void => {
    const strains = makeStrains(elements, e);
    saveStrains(recovered, elements, e, multiply(strains.matrix, valuesOf(e)), strains);
    empty.delete(e);
  };
  return { ...recovered, fillStrains: (e) => empty.has(e) && heap.scope(() => fill(e)) };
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
