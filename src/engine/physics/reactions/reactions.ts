/**
 * Reactions by virtual work: the force on a rigid support is what the plate leaves of the load when that support alone
 * is moved by one. They come from the solution, so their balance with the load checks it.
 */

import { group } from 'd3-array';
import type { Point } from '../../../model/types';
import type { Block } from '../../../numerics/block';
import { heap } from '../../../numerics/heap';
import { blockOf } from '../../../numerics/sparse';
import { dot } from '../../../numerics/vectors';
import { type System, visitStrains } from '../../fem/assembly/system';
import { spreadExtras } from '../../fem/element/layout';
import type { Reactions } from '../discretisation';
import type { ElementForces } from '../loads';
import { columnTimes, findHeadMoments } from './head-moments';
import { loopHolder } from './junctions';
import type { Motions } from './motions';

export function findReactions(
  system: System,
  { sinking, tilting }: Motions,
  loads: ElementForces,
  displacement: Float64Array,
): Reactions {
  const { problem, space, strains, supports: elastic } = system;
  const works = new Map([...sinking.values(), ...tilting.flat()].map((motion) => [motion, 0]));
  const pieces = group(
    [...works.keys()].flatMap((motion) => [...motion].map(([element, piece]) => ({ motion, element, piece }))),
    ({ element }) => element,
  );
  const springsOf = group(system.springs, ({ element }) => element);
  const springForces = problem.supports.map(() => 0);
  let reaction = 0;

  const visit = (e: number, values: Block, strain: Block): void => {
    const layout = space.layouts[e];
    const order = elastic.orders[e];
    const { matrix, vertexColumns } = strains[e];
    // A spring on the rotation of a rigid edge turns with it.
    const sprung = (column: number): number =>
      column < Math.min(order, layout.rotation) ? columnTimes(blockOf(elastic, e), column, values) : 0;
    const onSprings = [0, 1, 2].map((j) => sprung(layout.w + j));
    reaction += onSprings[0] + onSprings[1] + onSprings[2];
    // These sum to zero, however large they are.
    const bending = (pieces.has(e) ? [0, 1, 2] : []).map((j) => columnTimes(vertexColumns, j, strain));
    for (const { motion, piece } of pieces.get(e) ?? []) {
      let work = 0;
      for (let j = 0; j < 3; j++)
        work += piece.vertices[j] * (loads.forces[e][layout.w + j] - onSprings[j]) - piece.rises[j] * bending[j];
      for (const { index, weight } of piece.others)
        work += weight * (loads.forces[e][index] - sprung(index) - columnTimes(matrix, index, strain));
      works.set(motion, (works.get(motion) as number) + work);
    }
    spreadExtras(layout, values);
    for (const { support, stiffness, column, weights } of springsOf.get(e) ?? []) {
      if (support < 0) continue;
      const stretch = dot(weights, heap.f64.subarray(values.address + column));
      springForces[support] += stiffness * stretch;
      // A spring on the mean of a disc acts on no vertex.
      if (column < layout.w) reaction += stiffness * stretch;
    }
  };
  visitStrains(system, [displacement], visit, (e) => elastic.orders[e] > 0 || pieces.has(e));

  const forces = new Map([...sinking].map(([holder, motion]) => [holder, works.get(motion) as number]));
  const moments = findHeadMoments(system, loads, displacement);
  return {
    load: loads.resultant(),
    reaction: loads.unlessCancelled([...forces.values()].reduce((sum, force) => sum + force, reaction)),
    loopReactions: tilting.map((_, loop) => forces.get(loopHolder(loop)) ?? 0),
    loopMoments: tilting.map((motions) => motions.map((motion) => works.get(motion)) as Point),
    supports: springForces.map((force, index) => ({
      force: force + (forces.get(index) ?? 0),
      ...(moments.has(index) && { moments: moments.get(index) }),
    })),
  };
}
