/** The model's loops as curves, and what can be measured on them. */
import type { Edge, Loop, Point } from '../model/types';
import { bezierCurve } from './bezier';
import { arcThrough, circle, Ellipse, Line } from './curves';
import type { Curve, Frame } from './domain-types';
import { closestOnCurve, enclosedArea, extremePoints, flattenCurve } from './measures';
import { boxAround, cross, distance, minus } from './plane';
import { curveSpans, spansEnclose } from './spans';
import { splineCurve } from './spline';

export { closestOnCurve, curveLength, flattenCurve } from './measures';

export function toUnit({ centre, size }: Frame, [x, y]: Point): Point {
  return [(x - centre[0]) / size, (y - centre[1]) / size];
}

export function fromUnit({ centre, size }: Frame, [x, y]: Point): Point {
  return [centre[0] + size * x, centre[1] + size * y];
}

function edgeCurve({ from, curve }: Edge, to: Point, place: (point: Point) => Point): Curve {
  switch (curve?.type) {
    case 'arc':
      return arcThrough(place(from), place(curve.through), place(to));
    case 'bezier':
      return bezierCurve([from, ...curve.controls, to].map(place), curve.weights && [1, ...curve.weights, 1]);
    case 'spline':
      return splineCurve([from, ...curve.through, to].map(place));
    default:
      return new Line(place(from), place(to));
  }
}

/** The loop's curves in a frame's coordinates. The defining points move first, so a distant origin costs no digits. */
export function framedCurves(loop: Loop, frame: Frame): Curve[] {
  const place = (point: Point): Point => toUnit(frame, point);
  if (loop.type === 'circle') return [circle(place(loop.center), loop.radius / frame.size)];
  if (loop.type === 'ellipse') {
    return [new Ellipse(place(loop.center), [loop.radii[0] / frame.size, loop.radii[1] / frame.size], loop.angle ?? 0)];
  }
  return loop.edges.map((edge, i) => edgeCurve(edge, loop.edges[(i + 1) % loop.edges.length].from, place));
}

/** One curve for each edge, in the model's coordinates and direction. A circle or an ellipse is one closed curve. */
export function loopCurves(loop: Loop): Curve[] {
  return framedCurves(loop, { centre: [0, 0], size: 1 });
}

/** A polygon within `tolerance` of the loop. Its first point is not repeated at the end. */
export function flattenLoop(loop: Loop, tolerance: number): Point[] {
  return loopCurves(loop).flatMap((curve) => flattenCurve(curve, tolerance).slice(0, -1));
}

/** The nearest point of the loop. */
export function footOn(loop: Loop, point: Point): Point {
  const feet = loopCurves(loop).map((curve) => closestOnCurve(curve, point));
  return feet.reduce((best, foot) => (foot.distance < best.distance ? foot : best)).at;
}

export function loopBounds(loop: Loop): { min: Point; max: Point } {
  const { left, right, bottom, top } =
    loop.type === 'circle' ? boxAround([loop.center], loop.radius) : boxAround(loopCurves(loop).flatMap(extremePoints));
  return { min: [left, bottom], max: [right, top] };
}

/** Positive for an anticlockwise loop, which circles and ellipses are. */
export function loopArea(loop: Loop): number {
  if (loop.type === 'circle') return Math.PI * loop.radius ** 2;
  if (loop.type === 'ellipse') return Math.PI * loop.radii[0] * loop.radii[1];
  if (loop.edges.length === 0) return 0;
  return enclosedArea(framedCurves(loop, { centre: loop.edges[0].from, size: 1 }).flatMap(curveSpans));
}

/** Against a loop's size: how closely the polygon that gives its centroid follows it. */
const CENTROID_TOLERANCE = 1e-6;

/** Of the area that the loop encloses. */
export function loopCentroid(loop: Loop): Point {
  if (loop.type !== 'path') return loop.center;
  const { min, max } = loopBounds(loop);
  const corners = flattenLoop(loop, CENTROID_TOLERANCE * distance(min, max)).map((at) => minus(at, min));
  let [area, x, y] = [0, 0, 0];
  corners.forEach((from, i) => {
    const to = corners[(i + 1) % corners.length];
    const part = cross(from, to);
    area += part;
    x += (part * (from[0] + to[0])) / 3;
    y += (part * (from[1] + to[1])) / 3;
  });
  return [min[0] + x / area, min[1] + y / area];
}

/** A point on the loop itself, to rounding, may count as either. */
export function loopContains(loop: Loop, point: Point): boolean {
  if (loop.type === 'circle') return distance(loop.center, point) <= loop.radius;
  return spansEnclose(framedCurves(loop, { centre: point, size: 1 }).flatMap(curveSpans), [0, 0]);
}

/** Of an outline less its holes. */
export function netArea(outline: Loop, holes: Loop[] = []): number {
  return holes.reduce((rest, hole) => rest - Math.abs(loopArea(hole)), Math.abs(loopArea(outline)));
}
