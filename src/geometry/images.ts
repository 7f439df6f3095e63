/** Edges and loops with their defining points moved. For a Bézier curve that gives its exact affine image. */
import type { Edge, EdgeCurve, Loop, Point } from '../model/types';
import type { Arc } from './curves';

export type PointMap = (point: Point) => Point;

function mapCurve(curve: EdgeCurve, map: PointMap): EdgeCurve {
  if (curve.type === 'arc') return { ...curve, through: map(curve.through) };
  if (curve.type === 'spline') return { ...curve, through: curve.through.map(map) };
  return { ...curve, controls: curve.controls.map(map) };
}

export function mapEdge<Own extends Edge>(edge: Own, map: PointMap): Own {
  return { ...edge, from: map(edge.from), ...(edge.curve && { curve: mapCurve(edge.curve, map) }) };
}

/** Radii stay as they are. */
export function mapLoop(loop: Loop, map: PointMap): Loop {
  if (loop.type !== 'path') return { ...loop, center: map(loop.center) };
  return { ...loop, edges: loop.edges.map((edge) => mapEdge(edge, map)) };
}

/** An arc as rational quadratics that each turn by at most `widest`, which any affine map keeps exact. */
export function conics(arc: Arc, widest: number): { from: Point; to: Point; curve: EdgeCurve & { type: 'bezier' } }[] {
  const count = Math.max(1, Math.ceil(Math.abs(arc.sweep) / widest - 1e-9));
  const half = arc.sweep / count / 2;
  return Array.from({ length: count }, (_, i) => {
    const [from, velocity] = [arc.point(i / count), arc.velocity(i / count)];
    const lead = Math.tan(half) / arc.sweep;
    const control: Point = [from[0] + lead * velocity[0], from[1] + lead * velocity[1]];
    return {
      from,
      to: arc.point((i + 1) / count),
      curve: { type: 'bezier', controls: [control], weights: [Math.cos(half)] },
    };
  });
}
