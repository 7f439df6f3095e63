/**
 * Places whose stresses vary over a few thicknesses, where thin theory is wrong however thin the plate. Round a hole
 * 30 thicknesses across it is 2 % low (Reissner 1945), and a sharp corner is a fillet of no radius.
 */
import { curvatureAt, unitTangent } from '../../../../geometry/curves';
import type { Segment } from '../../../../geometry/domain-types';
import { fromUnit, loopBounds } from '../../../../geometry/loops';
import { cross } from '../../../../geometry/plane';
import { describePoint } from '../../../../model/failure';
import type { Point } from '../../../../model/types';
import { edgeLayerWidth } from '../../../mechanics/section';
import { THINNEST_LAYER } from '../adaptive/layers';
import type { Problem } from '../problem';
import type { Singularity } from '../singularities';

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

/** A hole of any shape, a hollow in the outline or a round column, by the segment that borders it. */
function smallFeature(problem: Problem, { curve, boundary, areas }: Segment, holeSizes: number[]): string | undefined {
  const { frame } = problem.domain;
  const isHead = areas.some((area) => problem.areas[area].kind === 'head');
  if (!boundary && !isHead) return undefined;
  for (const t of curve.straight ? [0.5] : ALONG_CURVE) {
    const at = fromUnit(frame, curve.point(t));
    const hollow = boundary ? -curvatureAt(curve, t) : Math.abs(curvatureAt(curve, t));
    const [small, holeSize] = [smallAt(problem, at), holeSizes[(boundary?.loop ?? 0) - 1]];
    if (!(holeSize < small || hollow * small > 2 * frame.size)) continue;
    const name = holeSize < small ? 'hole' : boundary ? 'fillet' : 'column';
    return `the ${name} at ${describePoint(at)} is under ${ACROSS} thicknesses across`;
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
  const holeSizes = (problem.model.holes ?? [])
    .map(loopBounds)
    .map(({ min, max }) => Math.max(max[0] - min[0], max[1] - min[1]));
  for (const segment of problem.domain.segments) {
    const feature = smallFeature(problem, segment, holeSizes);
    if (feature) return feature;
  }
  const harmless = simpleConvexCorners(problem);
  const sharp = singularities.find(
    ({ moments, exponent, at }, node) =>
      moments === 'unbounded' && exponent < SHARP && !harmless.has(node) && smallAt(problem, at) > 0,
  );
  return sharp && `the stress concentrates within a few thicknesses of ${describePoint(sharp.at)}`;
}
