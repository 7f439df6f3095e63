/**
 * The error of each cell, extrapolated from how the energy of its strains falls with the degree of their Dubiner modes
 * (after Mavriplis 1994). The constants are empirical; the adaptive loop checks the result against two solutions.
 */

import type { HpFields } from '../../fem/fields/hp-fields';
import { TOP_DEGREES } from '../../fem/fields/recovery';
import type { Tension } from '../../fem/mesh/fine-mesh';
import { GRADING_RATIO } from '../../fem/mesh/ladders';
import type { Cell } from '../../fem/mesh/subdivide';
import type { Vector3 } from '../../mechanics/symmetric3';
import { KINK_EXPONENT } from '../../problem/kinks';
import { REGULAR, type Singularity } from '../../problem/singularities';
import { supportEnergy } from './support-energy';

export interface CellError extends Cell {
  /** For a core; in a layer, one of those that it crosses. */
  triangle: number;
  degree: number;
  elements: number[];
  /** The share of the energy that it misses, in the solution where that is most. */
  error: number;
  /** The factor by which one more degree cuts that. */
  decay: number;
  /** μ at a tip, where only more layers help; otherwise null. */
  exponent: number | null;
  /** Whether it is a tip with the spring of a kink. */
  kinked: boolean;
  /** Whether it is any other tip so small that the plate is thick against it. */
  thick: boolean;
}

export interface Indicators {
  cells: CellError[];
  /** The cell of each element. */
  cellOf: CellError[];
  /** The share of the energy that the whole mesh misses, in the solution where that is most. */
  total: number;
  /** The same in each solution. */
  totals: Float64Array;
}

/** Bounds on the fall in energy from one degree to the next. */
const DECAY = { fastest: 0.03, slowest: 0.3 };

/** The error of the elements is this many times that of the best polynomials. */
const QUASI_OPTIMALITY = 2.5;

/** There the rotations are too stiff and the moments too soft. Of the energy that they miss, 0.15 to 0.75 reaches the answer. */
const THICK_TIP = 0.6;

function groupCells({ mesh }: HpFields, singularities: Singularity[]): Pick<Indicators, 'cells' | 'cellOf'> {
  const { cores, layers, topology } = mesh.plan;
  const [ofCores, ofLayers] = [new Array<CellError>(cores.length), layers.map((): CellError[] => [])];
  const cells: CellError[] = [];
  const cellOf = mesh.elements.map(({ vertex, layer, triangle }, element) => {
    const list = vertex < 0 ? ofCores : ofLayers[vertex];
    const index = vertex < 0 ? triangle : layer - 1;
    if (!list[index]) {
      let exponent = null;
      let thick = false;
      if (vertex >= 0 && layer === layers[vertex].length) {
        const { exponent: outer, innerExponent, layerWidth } = singularities[vertex] ?? REGULAR;
        const size = topology.edges[topology.vertexEdges[vertex][0]].length * GRADING_RATIO ** layer;
        exponent = size > 20 * layerWidth ? outer : size > layerWidth ? Math.min(outer, innerExponent) : innerExponent;
        thick = size < 4 * layerWidth && !singularities[vertex].kink;
      }
      const degree = vertex < 0 ? cores[triangle] : layers[vertex][layer - 1];
      const kinked = exponent !== null && singularities[vertex]?.kink !== undefined;
      list[index] = { vertex, layer, triangle, degree, elements: [], error: 0, decay: 0, exponent, kinked, thick };
      cells.push(list[index]);
    }
    list[index].elements.push(element);
    return list[index];
  });
  return { cells, cellOf };
}

function decayOf(top: number, second: number, third: number): number {
  const ratio = (top + second) / (second + third);
  return ratio > DECAY.fastest ? Math.min(ratio, DECAY.slowest) : DECAY.fastest;
}

/** The energy beyond the highest modes. At a tip it falls only as degree^(−4μ). */
export function missingEnergy(
  { degree, exponent, kinked }: CellError,
  top: number,
  second: number,
  third: number,
): number {
  if (exponent !== null) return (top * degree) / (4 * (kinked ? KINK_EXPONENT : exponent));
  const decay = decayOf(top, second, third);
  // Symmetry can empty one degree, so the one before it has a say.
  return QUASI_OPTIMALITY * (0.75 * top + 0.25 * decay * second) * decay;
}

/**
 * The deflection under a unit pressure, as one more solution. The error of any solution's mean deflection is the product
 * of the two errors (Becker and Rannacher 2001), which shows what its energy hides where a load sits close to a support.
 */
export interface Dual {
  solution: number;
  /** Scales that product into a relative error, for each solution. */
  weights: number[];
}

export function cellEnergies(
  { elements }: CellError,
  topEnergies: Float64Array,
  count: number,
  solution: number,
): Vector3 {
  const sums: Vector3 = [0, 0, 0];
  for (const element of elements)
    for (let rank = 0; rank < TOP_DEGREES; rank++)
      sums[rank] += topEnergies[(element * count + solution) * TOP_DEGREES + rank];
  return sums;
}

export function measureCells(
  fields: HpFields,
  singularities: Singularity[],
  tension: Tension | null,
  weights: number[],
  dual?: Dual,
): Indicators {
  const { cells, cellOf } = groupCells(fields, singularities);
  const { count, topEnergies, energies } = fields.recovered;
  const support = supportEnergy(fields, tension);
  const totals = new Float64Array(count);
  const [strained, supported, decays] = [0, 1, 2].map(() => new Float64Array(count));
  const missing = (k: number): number => strained[k] + supported[k];
  // The strain energy of a film is a sliver of the whole, and each part is measured against its own scale.
  const supportWeights = weights.map((weight, k) => Math.min(weight, 1 / (energies[k] + (support?.energies[k] ?? 0))));
  for (const cell of cells) {
    for (let k = 0; k < count; k++) {
      const own = cellEnergies(cell, topEnergies, count, k);
      strained[k] = (cell.thick ? THICK_TIP : 1) * missingEnergy(cell, ...own);
      decays[k] = decayOf(...own);
      if (support) supported[k] = missingEnergy(cell, ...cellEnergies(cell, support.topEnergies, count, k));
    }
    cell.decay = DECAY.fastest;
    weights.forEach((weight, k) => {
      const paired = dual ? dual.weights[k] * Math.sqrt(missing(k) * missing(dual.solution)) : 0;
      const error = Math.max(weight * strained[k] + supportWeights[k] * supported[k], paired);
      totals[k] += error;
      if (!(error > cell.error)) return;
      cell.error = error;
      cell.decay = decays[k];
    });
  }
  return { cells, cellOf, totals, total: totals.reduce((a, b) => Math.max(a, b), 0) };
}
