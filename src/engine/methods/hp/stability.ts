/** Which rigid motions the supports leave free. They are in unit coordinates. */
import { compileField } from '../../../model/expression';
import { PlateError } from '../../../model/failure';
import type { Point } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import { freeMotions, HOLDS_BOTH_SLOPES, holdsInPlane, holdsPoint, holdsSlope } from '../../mechanics/rigid-motion';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { Topology } from './mesh/topology';
import { fromModel, type Problem, toModel } from './problem';

const ALONG_SEGMENT = [0.1, 0.4, 0.9];

/** Edge loads balance if what is left of them is this small a share. */
const BALANCED = 1e-4;

/** What the supports hold of w = a + b x + c y. */
export function transverseConstraints(problem: Problem, topology: Topology): Vector3[] {
  const { domain, supports } = problem;
  const held: Vector3[] = [];
  const unit = (at: Point): Point => fromModel(problem, at).map((value) => value / domain.frame.size) as Point;
  problem.segments.forEach(({ translation, rotation }, segment) => {
    const { curve } = domain.segments[segment];
    for (const t of ALONG_SEGMENT) {
      if (translation > 0) held.push(holdsPoint(curve.point(t)));
      if (rotation > 0) held.push(holdsSlope([curve.velocity(t)[1], -curve.velocity(t)[0]]));
    }
  });
  for (const support of supports) {
    if (support.type === 'point' && support.stiffness !== 0) held.push(holdsPoint(unit(support.at)));
    if (support.type !== 'column') continue;
    if (support.axial !== 0) held.push(holdsPoint(unit(support.at)));
    if (support.bending) held.push(...HOLDS_BOTH_SLOPES);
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

export function requireBalancedEdgeLoads(problem: Problem): void {
  const { domain, segments, model } = problem;
  const motions = inPlaneMotions(problem);
  const { points, weights } = gaussLegendre(48);
  const work = motions.map(() => 0);
  let total = 0;
  segments.forEach(({ loads }, segment) => {
    const { curve } = domain.segments[segment];
    for (const load of loads.map((index) => model.loads?.[index])) {
      if (load?.type !== 'edge') continue;
      const [normal, tangential] = [compileField(load.normal ?? 0), compileField(load.tangential ?? 0)];
      points.forEach((t, q) => {
        const [at, [x, y]] = [curve.point(t), curve.velocity(t)];
        const place = toModel(problem, [at[0] * domain.frame.size, at[1] * domain.frame.size]);
        const [outward, along] = [normal(...place) * weights[q], tangential(...place) * weights[q]];
        const force = [outward * y + along * x, along * y - outward * x];
        total += Math.hypot(...force);
        motions.forEach(([a, b, c], k) => {
          work[k] += force[0] * (a - c * at[1]) + force[1] * (b + c * at[0]);
        });
      });
    }
  });
  if (Math.hypot(...work) <= BALANCED * total) return;
  throw new PlateError(
    'unsupported-plate',
    'The in-plane edge loads do not balance, and no edge holds the plate against them. Balance them, or hold an edge with "inPlane".',
    { path: 'loads' },
  );
}
