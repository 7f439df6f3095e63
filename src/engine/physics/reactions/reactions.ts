/**
 * Reactions by virtual work: the force on a rigid support is what the plate leaves of the load when that support alone
 * is moved by one. They come from the solution, so their balance with the load checks it.
 */

import { group } from 'd3-array';
import type { Point } from '../../../model/types';
import { type Block, part } from '../../../numerics/block';
import { blockOf } from '../../../numerics/sparse';
import { type System, visitStrains } from '../../fem/assembly/system';
import { spreadExtras } from '../../fem/element/layout';
import type { ElementStrains } from '../../fem/element/strains';
import type { Reactions } from '../discretisation';
import type { ElementForces } from '../loads';
import { columnTimes, findHeadMoments, weighted } from './head-moments';
import { loopHolder } from './junctions';
import type { Motion, Motions, Piece } from './motions';

/** Of each case, given its loads and its displacement. */
export function findReactions(
  system: System,
  { sinking, tilting }: Motions,
  loads: ElementForces[],
  displacements: Float64Array[],
): Reactions[] {
  const { problem, space, supports: elastic } = system;
  const byCase = (): Float64Array => new Float64Array(loads.length);
  const works = new Map([...sinking.values(), ...tilting.flat()].map((motion) => [motion, byCase()]));
  const pieces: { piece: Piece; work: Float64Array }[][] = space.layouts.map(() => []);
  for (const [motion, work] of works) motion.forEach((piece, element) => void pieces[element].push({ piece, work }));
  const springsOf = group(system.springs, ({ element }) => element);
  const [springForces, onSprings] = [problem.supports.map(byCase), byCase()];

  const visit = (e: number, values: Block, strain: Block, { matrix, vertexColumns }: ElementStrains): void => {
    const layout = space.layouts[e];
    // A spring on the rotation of a rigid edge turns with it.
    const order = Math.min(elastic.orders[e], layout.rotation);
    for (let k = 0; k < loads.length; k++) {
      const [forces, ownValues, ownStrain] = [loads[k].forces[e], part(values, 0, k), part(strain, 0, k)];
      const sprung = (column: number): number =>
        column < order ? columnTimes(blockOf(elastic, e), column, ownValues) : 0;
      for (let j = 0; j < 3; j++) {
        const held = sprung(layout.w + j);
        onSprings[k] += held;
        // These sum to zero, however large they are.
        const bending = pieces[e].length > 0 ? columnTimes(vertexColumns, j, ownStrain) : 0;
        for (const { piece, work } of pieces[e])
          work[k] += piece.vertices[j] * (forces[layout.w + j] - held) - piece.rises[j] * bending;
      }
      for (const { piece, work } of pieces[e])
        for (const { index, weight } of piece.others)
          work[k] += weight * (forces[index] - sprung(index) - columnTimes(matrix, index, ownStrain));
    }
    spreadExtras(layout, values);
    for (const { support, stiffness, column, weights } of springsOf.get(e) ?? []) {
      for (let k = 0; support >= 0 && k < loads.length; k++) {
        const force = stiffness * weighted(weights, part(values, column, k, weights.length));
        springForces[support][k] += force;
        // A spring on the mean of a disc acts on no vertex.
        if (column < layout.w) onSprings[k] += force;
      }
    }
  };
  visitStrains(system, displacements, visit, (e) => elastic.orders[e] > 0 || pieces[e].length > 0);

  return findHeadMoments(system, loads, displacements).map((moments, k) => {
    const workOf = (motion: Motion): number => (works.get(motion) as Float64Array)[k];
    const forces = new Map([...sinking].map(([holder, motion]) => [holder, workOf(motion)]));
    return {
      load: loads[k].resultant(),
      reaction: loads[k].unlessCancelled([...forces.values()].reduce((sum, force) => sum + force, onSprings[k])),
      loopReactions: tilting.map((_, loop) => forces.get(loopHolder(loop)) ?? 0),
      loopMoments: tilting.map((motions) => motions.map(workOf) as Point),
      supports: springForces.map((force, index) => ({
        force: force[k] + (forces.get(index) ?? 0),
        ...(moments.has(index) && { moments: moments.get(index) }),
      })),
    };
  });
}
