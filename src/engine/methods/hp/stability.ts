/** Which transverse rigid motions the supports leave free. */
import type { Point } from '../../../model/types';
import { freeMotions, HOLDS_BOTH_SLOPES, holdsPoint, holdsSlope } from '../../mechanics/rigid-motion';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { Topology } from './mesh/topology';
import { fromModel, type Problem } from './problem';

export function countRigidModes(problem: Problem, topology: Topology): number {
  const { domain, model } = problem;
  const held: Vector3[] = [];
  const unit = (at: Point): Point => fromModel(problem, at).map((value) => value / domain.frame.size) as Point;
  problem.segments.forEach(({ translation, rotation }, segment) => {
    const { curve } = domain.segments[segment];
    for (const t of [0.1, 0.4, 0.9]) {
      if (translation > 0) held.push(holdsPoint(curve.point(t)));
      if (rotation > 0) held.push(holdsSlope([curve.velocity(t)[1], -curve.velocity(t)[0]]));
    }
  });
  for (const support of model.supports ?? []) {
    if (support.type === 'point' && support.stiffness !== 0) held.push(holdsPoint(unit(support.at)));
    if (support.type !== 'column') continue;
    if (support.axial !== 0) held.push(holdsPoint(unit(support.at)));
    if (support.bending) held.push(...HOLDS_BOTH_SLOPES);
  }
  for (const { foundation } of new Set(topology.triangles.map(({ areas }) => problem.zone(areas)))) {
    if (foundation.winkler) return 0;
    if (foundation.pasternak) held.push(...HOLDS_BOTH_SLOPES);
  }
  return freeMotions(held).length;
}
