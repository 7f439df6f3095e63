/**
 * Curves cut into spans that stay close to their chords, like the fat lines of Sederberg and Nishita (1990).
 * A span is the graph of a function over its chord, so Newton's method is safe on it.
 */
import type { Point } from '../model/types';
import { Arc } from './curves';
import type { Curve } from './domain-types';
import { type Box, boxAround, clamp, cross, distance, distanceToChord, dot, minus, mix, times } from './plane';
import { findRoot } from './roots';
import { Spline } from './spline';

export interface Span {
  curve: Curve;
  t0: number;
  t1: number;
  from: Point;
  to: Point;
  /** The chord's length and unit vector. */
  length: number;
  direction: Point;
  /** The largest tangent of the angle between the curve and the chord. */
  slope: number;
  /** A bound on the curve's distance from the chord. */
  width: number;
  box: Box;
}

export interface Closest {
  t: number;
  at: Point;
  distance: number;
}

/** A little over tan 15°. */
const STEEPEST = 0.27;
const DEEPEST = 30;

export function makeSpan(curve: Curve, t0: number, t1: number): Span {
  const from = curve.point(t0);
  const to = curve.point(t1);
  const length = distance(from, to);
  const direction: Point = length > 0 ? times(minus(to, from), 1 / length) : [1, 0];
  const intervals = curve instanceof Arc ? 1 : 6;
  let slope = 0;
  for (let i = 0; i <= intervals && !curve.straight; i++) {
    const velocity = curve.velocity(mix(t0, t1, i / intervals));
    const along = dot(direction, velocity);
    slope = Math.max(slope, along > 0 && length > 0 ? Math.abs(cross(direction, velocity)) / along : Infinity);
  }
  const width = (Math.min(slope, 1) * length) / 2;
  return { curve, t0, t1, from, to, length, direction, slope, width, box: boxAround([from, to], width) };
}

export function curveSpans(curve: Curve): Span[] {
  if (curve.straight) return [makeSpan(curve, 0, 1)];
  const spans: Span[] = [];
  const cut = (t0: number, t1: number, depth: number): void => {
    const span = makeSpan(curve, t0, t1);
    // Only a cusp stays steep, and there rounding soon decides the chord's direction.
    const rounding = 1e-13 * (Math.abs(span.from[0]) + Math.abs(span.from[1]));
    const lost = !Number.isFinite(span.length) || (depth > 2 && span.length <= rounding);
    if (!(span.slope > STEEPEST) || depth === DEEPEST || lost) spans.push(span);
    else {
      cut(t0, (t0 + t1) / 2, depth + 1);
      cut((t0 + t1) / 2, t1, depth + 1);
    }
  };
  const count = curve instanceof Arc ? Math.ceil(Math.abs(curve.sweep) / 0.525) : 1;
  const knots = curve instanceof Spline ? curve.knots : Array.from({ length: count + 1 }, (_, i) => i / count);
  for (let i = 1; i < knots.length; i++) cut(knots[i - 1], knots[i], 0);
  return spans;
}

/** The parameter at which the span has come to `reach` along `axis`, which must be near its own direction. */
export function parameterAlong({ curve, t0, t1, from, to }: Span, axis: Point, reach: number): number {
  const share = (reach - dot(from, axis)) / (dot(to, axis) - dot(from, axis));
  if (curve.straight || share <= 0 || share >= 1) return mix(t0, t1, clamp(share, 0, 1));
  return findRoot((t) => dot(curve.point(t), axis) - reach, t0, t1);
}

export function closestOnSpan(span: Span, point: Point): Closest {
  const { curve, t0, t1 } = span;
  const receding = (t: number): number => dot(minus(curve.point(t), point), curve.velocity(t));
  let t: number;
  if (curve.straight) t = parameterAlong(span, span.direction, dot(point, span.direction));
  else if (receding(t0) < 0 && receding(t1) > 0) t = findRoot(receding, t0, t1);
  else t = distance(span.from, point) <= distance(span.to, point) ? t0 : t1;
  if (Number.isNaN(t)) t = t0;
  const at = curve.point(t);
  return { t, at, distance: distance(at, point) };
}

/** The closest point on any of the spans, if there is one within `limit`. */
export function closestOnSpans(spans: readonly Span[], point: Point, limit = Infinity): Closest | undefined {
  let best: Closest | undefined;
  let reach = limit;
  for (const span of spans) {
    if (distanceToChord(span.from, span.to, point) - span.width > reach) continue;
    const found = closestOnSpan(span, point);
    if (found.distance > reach || found.distance === best?.distance) continue;
    best = found;
    reach = found.distance;
  }
  return best;
}

/** Whether a ray from the point toward +x crosses the span an odd number of times. */
function crossesRay(span: Span, point: Point, depth: number): boolean {
  const { from, to, box } = span;
  const y = point[1];
  if (y < box.bottom || y > box.top || point[0] > box.right) return false;
  if (span.width > 0 && depth < DEEPEST && distanceToChord(from, to, point) <= span.width) {
    const { curve, t0, t1 } = span;
    const first = crossesRay(makeSpan(curve, t0, (t0 + t1) / 2), point, depth + 1);
    return first !== crossesRay(makeSpan(curve, (t0 + t1) / 2, t1), point, depth + 1);
  }
  return from[1] > y !== to[1] > y && point[0] < mix(from[0], to[0], (y - from[1]) / (to[1] - from[1]));
}

/** Whether the spans, which form closed loops, surround the point an odd number of times. */
export function spansEnclose(spans: readonly Span[], point: Point): boolean {
  let inside = false;
  for (const span of spans) if (crossesRay(span, point, 0)) inside = !inside;
  return inside;
}
