/** Which rigid motions the supports leave free. They are in unit coordinates. */

import { PlateError } from '../../model/failure';
import type { Point } from '../../model/types';
import { balance } from '../mechanics/edge-loads';
import { freeMotions, HOLDS_BOTH_SLOPES, holdsInPlane, holdsPoint, holdsSlope } from '../mechanics/rigid-motion';
import type { Vector3 } from '../mechanics/symmetric3';
import { fromModel, type Problem } from './problem';
import { inPlaneForces } from './terms/forces';
import type { Topology } from './topology';

const ALONG_SEGMENT = [0.1, 0.4, 0.9];

/** What the supports hold of w = a + b x + c y. */
export function transverseConstraints(problem: Problem, topology: Topology): Vector3[] {
  const { domain, terms } = problem;
  const held: Vector3[] = [];
  const unit = (at: Point): Point => fromModel(problem, at).map((value) => value / domain.frame.size) as Point;
  problem.segments.forEach(({ translation, rotation }, segment) => {
    const { curve } = domain.segments[segment];
    for (const t of ALONG_SEGMENT) {
      if (translation > 0) held.push(holdsPoint(curve.point(t)));
      if (rotation > 0) held.push(holdsSlope([curve.velocity(t)[1], -curve.velocity(t)[0]]));
    }
  });
  for (const { bearing, line } of terms) {
    if (bearing?.stiffness && !line) held.push(holdsPoint(unit(bearing.ends[0])));
    if (bearing?.bending) held.push(...HOLDS_BOTH_SLOPES);
  }
  for (const { foundation } of new Set(topology.triangles.map(({ areas }) => problem.zone(areas)))) {
    if (foundation.winkler) held.push(holdsPoint([0, 0]));
    if (foundation.winkler || foundation.pasternak) held.push(...HOLDS_BOTH_SLOPES);
  }
  return held;
}

/** The motions (u, v) = (a − c y, b + c x) that no edge holds. */
export function inPlaneMotions({ domain, segments }: Problem): Vector3[] {
  const held = segments.flatMap(({ inPlane }, segment) =>
    ALONG_SEGMENT.flatMap((t) => {
      const { curve } = domain.segments[segment];
      const [at, [x, y]] = [curve.point(t), curve.velocity(t)];
      const [tangential, normal] = [holdsInPlane(at, [x, y]), holdsInPlane(at, [y, -x])];
      return { fixed: [tangential, normal], tangential: [tangential], normal: [normal], free: [] }[inPlane];
    }),
  );
  return freeMotions(held);
}

export function requireBalancedLoads(problem: Problem): void {
  if (balance(inPlaneForces(problem.model), problem.domain.frame, inPlaneMotions(problem))) return;
  throw new PlateError(
    'unsupported-plate',
    'The in-plane loads do not balance, and no edge holds the plate against them. Balance them, or hold an edge with "inPlane".',
    { path: 'loads' },
  );
}
