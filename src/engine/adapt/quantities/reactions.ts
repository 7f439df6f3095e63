/**
 * The errors of the supports' forces. That of one force is the energy product of two errors, the solution's and its
 * influence surface's (Becker and Rannacher 2001), which is summed here by cells without its signs.
 */

import { distanceToChord } from '../../../geometry/plane';
import { dot, largestMagnitude } from '../../../numerics/vectors';
import type { HpFields } from '../../fem/fields/hp-fields';
import { GRADING_RATIO } from '../../fem/mesh/ladders';
import { positionAt } from '../../fem/mesh/shape';
import type { Influence } from '../../physics/reactions/influence';
import { toModel } from '../../problem/problem';
import type { SupportResult } from '../../result';
import { type CellError, cellEnergies, type Indicators, missingEnergy } from '../errors/indicators';
import { steps } from '../errors/local-errors';
import type { Measure } from '../estimate';
import type { Demand } from '../plan/refine';
import type { Quantity } from '../quantity';

export const REACTIONS: Quantity = {
  subject: 'forces on the supports',
  allowance: 10,
  safety: { change: 3, indicators: 3 },
  bestRatio: 0.003,
};

/** Supports that carry next to nothing are measured against this share of the load. */
const LEAST_SCALE = 0.02;

/** Of the largest force, for round-off. */
const LEAST_ERROR = 1e-9;

/** For each solution, the root of the energy that each cell misses. */
function missingNorms(
  cells: CellError[],
  { count, topEnergies }: Influence['energies'],
  solutions: number,
): Float64Array[] {
  const norms = Array.from({ length: solutions }, () => new Float64Array(cells.length));
  cells.forEach((cell, c) => {
    for (let k = 0; k < solutions; k++) {
      const own = cellEnergies(cell, topEnergies, count, k);
      norms[k][c] = Math.sqrt(missingEnergy(cell, own[0], own[1], own[2]));
    }
  });
  return norms;
}

/** Divides the errors of the groups among their supports. A cell counts in full for the nearest, and less for the rest. */
function normsBySupport(fields: HpFields, cells: CellError[], groups: number[], norms: Float64Array[]): Float32Array[] {
  const { problem, mesh } = fields;
  const ends = problem.supports.map((support) => support.ends);
  // Single precision halves a table that hundreds of columns make large.
  const own = groups.map(() => new Float32Array(cells.length));
  const [gaps, nearest] = [new Float64Array(groups.length), new Float64Array(norms.length)];
  cells.forEach(({ elements: [first] }, c) => {
    const element = mesh.elements[first];
    const at = toModel(problem, positionAt(element, 1 / 3, 1 / 3));
    const size = Math.max(...element.edges.map((edge) => mesh.edges[edge].length));
    nearest.fill(Infinity);
    for (let i = 0; i < groups.length; i++) {
      gaps[i] = size + distanceToChord(ends[i][0], ends[i][1], at);
      nearest[groups[i]] = Math.min(nearest[groups[i]], gaps[i]);
    }
    for (let i = 0; i < groups.length; i++) own[i][c] = norms[groups[i]][c] * (nearest[groups[i]] / gaps[i]) ** 2;
  });
  return own;
}

/** The level at which `parts` must be cut off to sum to `target`. */
function cutOff(parts: Float64Array, target: number): number {
  let left = target;
  for (const [k, part] of parts.toSorted().entries()) {
    if (part * (parts.length - k) > left) return left / (parts.length - k);
    left -= part;
  }
  return Infinity;
}

/** What one more degree is hoped to leave of a cell's part. Hoping too much costs only a pass. */
const DEGREE_GAIN = 0.1;

function demandOf(cell: CellError, reduction: number): Demand {
  if (cell.exponent === null) return { cell, degrees: steps(reduction, DEGREE_GAIN), layers: 0 };
  // Where supports meet, the influence surface has a step, whose error no layer reduces.
  const gain = GRADING_RATIO ** (cell.exponent < 1 ? 1 : 2 * cell.exponent);
  return { cell, degrees: steps(reduction, DEGREE_GAIN) - 1, layers: Math.min(4, steps(reduction, gain)) };
}

/** `work` is f · x. */
type Loading = { supports: SupportResult[]; work: number; load: number; reaction: number };

export interface ReactionMeasure extends Measure<Loading[]> {
  /** The supports of a loading with their errors, given the estimate that `predicted` has turned into. */
  rated(loading: number, estimate: number): SupportResult[];
}

export function measureReactions(
  fields: HpFields,
  { cells }: Indicators,
  loadings: Loading[],
  { groups, energies }: Influence,
): ReactionMeasure {
  const ofLoadings = missingNorms(cells, fields.recovered, loadings.length);
  const ofSupports = normsBySupport(fields, cells, groups, missingNorms(cells, energies, energies.count));
  const scales = loadings.map(({ supports, work }, k) => {
    const load = work / (Math.abs(fields.state(k).peak().w) || Infinity);
    return Math.max(largestMagnitude(supports.map(({ force }) => force)), LEAST_SCALE * load);
  });
  /** What each cell adds to the relative error of support i in loading k. */
  const partsOf = (k: number, i: number): Float64Array =>
    ofLoadings[k].map((norm, c) => (norm * ofSupports[i][c]) / (scales[k] || Infinity));
  const errors = loadings.map((_, k) => ofSupports.map((own) => dot(ofLoadings[k], own) / (scales[k] || Infinity)));
  const predicted = largestMagnitude(errors.flat());
  return {
    quantity: REACTIONS,
    found: loadings,
    predicted,
    changeFrom: (before) =>
      largestMagnitude(
        loadings.flatMap(({ supports }, k) =>
          supports.map(({ force }, i) => (force - before[k].supports[i].force) / (scales[k] || Infinity)),
        ),
      ),
    demands(reduction) {
      const target = predicted / reduction;
      const wanted = new Float64Array(cells.length).fill(1);
      const short = errors.flatMap((own, k) => own.flatMap((error, i) => (error > target ? [{ error, k, i }] : [])));
      for (const { k, i } of short.sort((a, b) => b.error - a.error)) {
        // What the worse ones ask for often serves it too.
        let left = 0;
        for (let c = 0; c < wanted.length; c++) left += (ofLoadings[k][c] * ofSupports[i][c]) / wanted[c];
        if (left <= target * scales[k]) continue;
        const parts = partsOf(k, i);
        const level = cutOff(parts, target);
        for (let c = 0; c < parts.length; c++) wanted[c] = Math.max(wanted[c], parts[c] / level);
      }
      return cells.flatMap((cell, c) => (wanted[c] > 1 ? [demandOf(cell, wanted[c])] : []));
    },
    rated: (k, estimate) =>
      loadings[k].supports.map(({ force, ...rest }, i) => ({
        force,
        error: Math.max(
          Math.max(estimate * (predicted > 0 ? errors[k][i] / predicted : 1), LEAST_ERROR) * scales[k],
          // Round-off in a sliver that rides on a soft spring shows only in the balance.
          Math.abs(loadings[k].load - loadings[k].reaction),
        ),
        ...rest,
      })),
  };
}
