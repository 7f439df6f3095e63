/**
 * The plate's deflection when a support settles by one, which is the influence surface of its force (Müller-Breslau).
 * A few solutions serve any number of supports, since those that lie far apart settle together.
 */

import { group as groupBy } from 'd3-array';
import { cross, distanceToChord, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { allocate, type Block, part, rowAt } from '../../../numerics/block';
import { multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { Factor } from '../../../numerics/sparse';
import type { System } from '../../fem/assembly/system';
import { scatter } from '../../fem/element/layout';
import type { ElementStrains } from '../../fem/element/strains';
import { type Recovered, recoverEnergies } from '../../fem/fields/recovery';
import type { Bearing } from '../../problem/terms/term';
import type { Motions, Piece } from './motions';

const MOST_GROUPS = 4;

export interface Influence {
  /** For each support, the solution in which it settles. */
  groups: number[];
  /** Of those solutions, with the settlements themselves. */
  energies: Pick<Recovered, 'count' | 'topEnergies'>;
}

function gapBetween({ ends: a }: Bearing, { ends: b }: Bearing): number {
  const straddles = ([from, to]: Point[], ends: Point[]): boolean =>
    cross(minus(to, from), minus(ends[0], from)) * cross(minus(to, from), minus(ends[1], from)) < 0;
  if (straddles(a, b) && straddles(b, a)) return 0;
  return Math.min(...a.map((end) => distanceToChord(...b, end)), ...b.map((end) => distanceToChord(...a, end)));
}

/** Each support joins the group whose nearest member is furthest from it. */
function groupSupports(supports: Bearing[]): number[] {
  const groups: number[] = [];
  for (const support of supports) {
    const gaps = new Array<number>(MOST_GROUPS).fill(Infinity);
    for (const [other, group] of groups.entries())
      gaps[group] = Math.min(gaps[group], gapBetween(support, supports[other]));
    groups.push(gaps.indexOf(Math.max(...gaps)));
  }
  return groups;
}

/** Adds the strains of a piece to a column. */
function addStrains(
  { matrix, vertexColumns }: ElementStrains,
  { rises, others }: Piece,
  { address: out, stride: step }: Block,
): void {
  const { f64 } = heap;
  for (let row = 0, at = vertexColumns.address; row < vertexColumns.rows; row++, at += vertexColumns.stride)
    f64[out + row * step] += rises[1] * f64[at + 1] + rises[2] * f64[at + 2];
  for (const { index, weight } of others)
    for (let row = 0; row < matrix.rows; row++) f64[out + row * step] += weight * f64[rowAt(matrix, row) + index];
}

/** Takes the forces that it needs to impose a piece from `load`. */
function subtractForces(system: System, element: number, piece: Piece, load: Float64Array): void {
  const { unknowns, w } = system.space.layouts[element];
  const [block, order] = [system.supports.blocks[element], system.supports.orders[element]];
  heap.scope(() => {
    const strains = system.strains(element);
    const strain = allocate(strains.matrix.rows, 1);
    addStrains(strains, piece, strain);
    const forces = multiplyTransposedLeft(strains.matrix, strain).address;
    const { f64 } = heap;
    for (const { index, weight } of [...piece.vertices.map((weight, j) => ({ index: w + j, weight })), ...piece.others])
      for (let k = 0; index < order && k < order; k++) f64[forces + k] += weight * f64[block + index * order + k];
    for (let k = 0; k < unknowns.length; k++) if (unknowns[k] >= 0) load[unknowns[k]] -= f64[forces + k];
  });
}

export function findInfluence(system: System, { sinking }: Motions, factor: Factor): Influence {
  const { problem, space } = system;
  const groups = groupSupports(problem.supports);
  const loads = [...new Set(groups)].map(() => new Float64Array(space.size));
  const pieces = groups.flatMap((group, support) =>
    [...(sinking.get(support) ?? [])].map(([element, piece]) => ({ element, piece, group })),
  );
  for (const { element, piece, group } of pieces) subtractForces(system, element, piece, loads[group]);
  for (const { support, element, column, weights, stiffness } of system.springs) {
    if (support < 0) continue;
    const layout = space.layouts[element];
    if (column < layout.w) {
      loads[groups[support]][layout.unknowns[column]] += stiffness;
      continue;
    }
    const forces = new Float64Array(layout.size);
    for (let k = 0; k < weights.length; k++) forces[column + k] = stiffness * weights[k];
    scatter(layout, forces, loads[groups[support]]);
  }
  const byElement = groupBy(pieces, ({ element }) => element);
  const energies = recoverEnergies(system, factor.solveMany(loads), (element, _, strain) => {
    for (const { piece, group } of byElement.get(element) ?? [])
      addStrains(system.strains(element), piece, part(strain, 0, group));
  });
  return { groups, energies };
}
