/**
 * Places whose stresses vary over a few thicknesses, where thin theory is wrong however thin the plate. Round a hole
 * 30 thicknesses across it is 2 % low (Reissner 1945), and a sharp corner is a fillet of no radius.
 */
import { curvatureAt, unitTangent } from '../../../geometry/curves';
import type { Segment } from '../../../geometry/domain-types';
import { fromUnit, loopBounds } from '../../../geometry/loops';
import { cross, mix } from '../../../geometry/plane';
import { describePoint } from '../../../model/format';
import type { Point } from '../../../model/types';
import { THINNEST_LAYER } from '../../adapt/plan/layers';
import { edgeLayerWidth } from '../../mechanics/section';
import type { Problem } from '../../problem/problem';
import type { Singularity } from '../../problem/singularities';

/** In thicknesses. */
const ACROSS = 30;

/** A corner with a higher exponent has much the same moments a thickness away in both theories. */
const SHARP = 0.9;

const ALONG_CURVE = [0.1, 0.3, 0.5, 0.7, 0.9];

/** The size under which a feature is small. A section that is soft in shear counts as a thicker one. */
function smallAt({ sections, domain }: Problem, at: Point): number {
  const layer = edgeLayerWidth(sections.at(...at));
  return layer < THINNEST_LAYER * domain.frame.size ? 0 : ACROSS * Math.sqrt(10) * layer;
}

/** A hole of any shape, a round column or a hollow in the outline, by a segment that borders it. */
function smallFeature(
  problem: Problem,
  { curve, boundary, areas }: Segment,
  holes: ReturnType<typeof loopBounds>[],
): string | undefined {
  const { frame } = problem.domain;
  const head = areas.map((area) => problem.areas[area]).find(({ kind }) => kind === 'head');
  if (!boundary && !head) return undefined;
  const hole = holes[(boundary?.loop ?? 0) - 1];
  const named = (name: string, at: Point): string =>
    `the ${name} at ${describePoint(at)} is under ${ACROSS} thicknesses across`;
  for (const t of curve.straight ? [0.5] : ALONG_CURVE) {
    const at = fromUnit(frame, curve.point(t));
    const small = smallAt(problem, at);
    if (hole && Math.max(hole.max[0] - hole.min[0], hole.max[1] - hole.min[1]) < small)
      return named('hole', [mix(hole.min[0], hole.max[0], 0.5), mix(hole.min[1], hole.max[1], 0.5)]);
    const hollow = boundary ? -curvatureAt(curve, t) : Math.abs(curvatureAt(curve, t));
    if (hollow * small <= 2 * frame.size) continue;
    return head && !boundary ? named('column', problem.supports[head.term.index].ends[0]) : named('fillet', at);
  }
  return undefined;
}

/** Between two simple edges the moments of a convex corner are the same in both theories. */
function simpleConvexCorners({ domain, segments }: Problem): Set<number> {
  const simple = domain.segments.filter(
    ({ boundary }, s) => boundary && segments[s].tilt && segments[s].rotation === 0,
  );
  const arriving = new Map(simple.map(({ to, curve }) => [to, unitTangent(curve, 1)]));
  const convex = simple.filter(({ from, curve }) => cross(arriving.get(from) ?? [0, 0], unitTangent(curve, 0)) > 0);
  return new Set(convex.map(({ from }) => from));
}

/** The first of them, as a clause. */
export function findStressRaiser(problem: Problem, singularities: Singularity[]): string | undefined {
  const holes = (problem.model.holes ?? []).map(loopBounds);
  for (const segment of problem.domain.segments) {
    const feature = smallFeature(problem, segment, holes);
    if (feature) return feature;
  }
  const harmless = simpleConvexCorners(problem);
  const sharp = singularities.find(
    ({ moments, exponent, at }, node) =>
      moments === 'unbounded' && exponent < SHARP && !harmless.has(node) && smallAt(problem, at) > 0,
  );
  return sharp && `the stress concentrates within a few thicknesses of ${describePoint(sharp.at)}`;
}
