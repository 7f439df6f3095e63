/** Makes, maps and measures strokes, always as exact curves. */

import { bezierCurve } from '../../geometry/bezier';
import { Arc, arcThrough, Line } from '../../geometry/curves';
import type { Curve } from '../../geometry/domain-types';
import { conics, mapEdge, type PointMap } from '../../geometry/images';
import { type Box, boxAround, distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { Stroke } from './drawing';
import { apply, IDENTITY, keepsCircles, type Matrix } from './matrix';

export const FULL_TURN = 2 * Math.PI;

export function strokeCurve({ from, to, curve }: Stroke): Curve {
  if (!curve) return new Line(from, to);
  if (curve.type === 'arc') return arcThrough(from, curve.through, to);
  return bezierCurve([from, ...curve.controls, to], curve.weights && [1, ...curve.weights, 1]);
}

export function definingPoints({ from, to, curve }: Stroke): Point[] {
  if (!curve) return [from, to];
  return curve.type === 'arc' ? [from, curve.through, to] : [from, ...curve.controls, to];
}

export const boxSize = ({ left, right, bottom, top }: Box): number => Math.max(right - left, top - bottom);

export function extent(strokes: Stroke[]): number {
  const points: Point[] = [];
  for (const stroke of strokes) points.push(...definingPoints(stroke));
  return boxSize(boxAround(points));
}

export function reversed({ from, to, curve }: Stroke): Stroke {
  if (curve?.type !== 'bezier') return { from: to, to: from, curve };
  const weights = curve.weights && { weights: [...curve.weights].reverse() };
  return { from: to, to: from, curve: { type: 'bezier', controls: [...curve.controls].reverse(), ...weights } };
}

export const mapStroke = (stroke: Stroke, place: PointMap): Stroke => ({
  ...mapEdge(stroke, place),
  to: place(stroke.to),
});

export function transformed(strokes: Stroke[], matrix: Matrix): Stroke[] {
  if (matrix === IDENTITY) return strokes;
  const mappable = (stroke: Stroke): Stroke[] => {
    const curve = stroke.curve?.type === 'arc' && strokeCurve(stroke);
    return curve instanceof Arc ? conics(curve, Math.PI / 2) : [stroke];
  };
  const ready = keepsCircles(matrix) ? strokes : strokes.flatMap(mappable);
  return ready.map((stroke) => mapStroke(stroke, (point) => apply(matrix, point)));
}

/** An arc of the unit circle. One that nearly closes comes in halves, since its ends no longer define it well. */
export function unitArc(start: number, sweep: number): Stroke[] {
  const count = Math.abs(sweep) > 0.9 * FULL_TURN ? 2 : 1;
  const at = (share: number): Point => {
    const angle = start + (sweep * share) / count;
    return [Math.cos(angle), Math.sin(angle)].map((value) => (Math.abs(value) < 1e-15 ? 0 : value)) as Point;
  };
  return Array.from({ length: count }, (_, i) => ({
    from: at(i),
    to: at(i + 1),
    curve: { type: 'arc', through: at(i + 0.5) },
  }));
}

export function ellipseArc([x, y]: Point, [a, b]: Point, start = 0, sweep = FULL_TURN): Stroke[] {
  return transformed(unitArc(start, sweep), [a, 0, 0, b, x, y]);
}

/** `bulge` is the tangent of a quarter of the angle turned, anticlockwise. */
export function bulged(from: Point, to: Point, bulge = 0): Stroke {
  if (Math.abs(bulge) < 1e-8 || distance(from, to) === 0) return { from, to };
  const through: Point = [
    (from[0] + to[0] + bulge * (to[1] - from[1])) / 2,
    (from[1] + to[1] - bulge * (to[0] - from[0])) / 2,
  ];
  return { from, to, curve: { type: 'arc', through } };
}

export function polyline(points: Point[], closed: boolean, bulges: number[] = []): Stroke[] {
  const starts = closed ? points : points.slice(0, -1);
  return starts
    .map((from, i) => bulged(from, points[(i + 1) % points.length], bulges[i]))
    .filter(({ from, to }) => distance(from, to) !== 0);
}

/** Moves the ends a little. An arc keeps its angle and a Bézier curve its end directions. */
export function withEnds(stroke: Stroke, from: Point, to: Point): Stroke {
  const { curve } = stroke;
  if (!curve || distance(from, stroke.from) + distance(to, stroke.to) === 0) return { from, to, curve };
  if (curve.type === 'arc') {
    const arc = strokeCurve(stroke);
    return bulged(from, to, arc instanceof Arc ? Math.tan(arc.sweep / 4) : 0);
  }
  const follow = (point: Point, was: Point, is: Point): Point => [point[0] - was[0] + is[0], point[1] - was[1] + is[1]];
  const controls = [...curve.controls];
  const last = controls.length - 1;
  if (last > 0)
    [controls[0], controls[last]] = [follow(controls[0], stroke.from, from), follow(controls[last], stroke.to, to)];
  return { from, to, curve: { ...curve, controls } };
}

export function circleThrough(a: Point, b: Point, c: Point): { center: Point; radius: number } {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [twice, bb, cc] = [2 * (bx * cy - by * cx), bx * bx + by * by, cx * cx + cy * cy];
  const [x, y] = [(cy * bb - by * cc) / twice, (bx * cc - cx * bb) / twice];
  return { center: [a[0] + x, a[1] + y], radius: Math.hypot(x, y) };
}
