/** Quadrature along the edges of a plate, with no mesh. */
import type { EdgeProperties, Loop, Point } from '../model/types';
import { gaussLegendre } from '../numerics/quadrature';
import { loopArea, loopCurves } from './loops';
import { curveSpans } from './spans';

const POINTS_PER_SPAN = 48;

export interface BoundarySample {
  edge: EdgeProperties;
  at: Point;
  /** Of unit length, and out of the plate. */
  normal: Point;
  /** The length of edge that it stands for. */
  length: number;
}

/** Over those edges of a loop that `chosen` picks. */
export function sampleBoundary(
  loop: Loop,
  isHole: boolean,
  chosen: (edge: EdgeProperties) => boolean,
): BoundarySample[] {
  const edges = loop.type === 'path' ? loop.edges : [loop];
  if (!edges.some(chosen)) return [];
  const { points, weights } = gaussLegendre(POINTS_PER_SPAN);
  const outward = loopArea(loop) > 0 === isHole ? -1 : 1;
  const curves = loopCurves(loop);
  return edges.flatMap((edge, index) =>
    (chosen(edge) ? curveSpans(curves[index]) : []).flatMap(({ curve, t0, t1 }) =>
      Array.from(points, (share, q): BoundarySample => {
        const t = t0 + share * (t1 - t0);
        const [x, y] = curve.velocity(t);
        const speed = Math.hypot(x, y);
        const normal: Point = [(outward * y) / speed, (-outward * x) / speed];
        return { edge, at: curve.point(t), normal, length: speed * (t1 - t0) * weights[q] };
      }),
    ),
  );
}
