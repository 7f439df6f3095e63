/** Lengths, areas, extremes and nearest points of single curves. Integrals are by adaptive Gauss quadrature. */
import { sumBy } from 'es-toolkit';
import type { Point } from '../model/types';
import { gaussLegendre } from '../numerics/quadrature';
import { Arc, chordLength } from './curves';
import type { Curve } from './domain-types';
import { cross, distanceToChord, minus, mix, norm } from './plane';
import { findRoot } from './roots';
import { type Closest, closestOnSpans, curveSpans, type Span } from './spans';

/** Where a curve doubles back, round-off can stay above the tolerance, and every halving then doubles the work. */
const MOST_HALVINGS = 10;

function integrate(value: (t: number) => number, t0: number, t1: number, tolerance: number): number {
  const { points, weights } = gaussLegendre(8);
  const rule = (low: number, high: number): number => {
    let sum = 0;
    for (let i = 0; i < points.length; i++) sum += weights[i] * value(mix(low, high, points[i]));
    return sum * (high - low);
  };
  const refine = (low: number, high: number, whole: number, depth: number): number => {
    const middle = (low + high) / 2;
    const [first, second] = [rule(low, middle), rule(middle, high)];
    if (!(Math.abs(first + second - whole) > tolerance) || depth === MOST_HALVINGS) return first + second;
    return refine(low, middle, first, depth + 1) + refine(middle, high, second, depth + 1);
  };
  return refine(t0, t1, rule(t0, t1), 0);
}

export function curveLength(curve: Curve): number {
  if (curve.straight) return chordLength(curve);
  if (curve instanceof Arc) return norm(curve.heading);
  const spans = curveSpans(curve);
  const tolerance = 1e-13 * spans.reduce((sum, { length }) => sum + length, 0);
  return spans.reduce((sum, { t0, t1 }) => sum + integrate((t) => norm(curve.velocity(t)), t0, t1, tolerance), 0);
}

/** The signed area between a span and its chord, positive where the curve turns left. */
function lensArea({ curve, t0, t1, from, length }: Span): number {
  if (curve.straight) return 0;
  const angle = curve instanceof Arc ? curve.sweep * (t1 - t0) : 0;
  // For a flatter arc the closed form would lose its digits.
  if (Math.abs(angle) > 0.05)
    return (((norm(curve.velocity(t0)) * (t1 - t0)) / angle) ** 2 * (angle - Math.sin(angle))) / 2;
  const sweeping = (t: number): number => cross(minus(curve.point(t), from), curve.velocity(t)) / 2;
  return integrate(sweeping, t0, t1, 1e-14 * length * (length + norm(from)));
}

/** The signed area inside a closed chain of spans. */
export function enclosedArea(spans: readonly Span[]): number {
  const origin = spans[0].from;
  return sumBy(spans, (span) => cross(minus(span.from, origin), minus(span.to, origin)) / 2 + lensArea(span));
}

export function closestOnCurve(curve: Curve, point: Point): Closest {
  return closestOnSpans(curveSpans(curve), point) as Closest;
}

/** Points of the curve that include its extremes in x and in y. */
export function extremePoints(curve: Curve): Point[] {
  const points = [curve.point(0)];
  for (const { t0, t1, to } of curveSpans(curve)) {
    points.push(to);
    // In parts, because a span with an inflection may turn back twice.
    const parts = curve.straight ? 0 : curve instanceof Arc ? 1 : 8;
    for (let i = 0; i < parts; i++) {
      const [low, high] = [mix(t0, t1, i / parts), mix(t0, t1, (i + 1) / parts)];
      const [before, after] = [curve.velocity(low), curve.velocity(high)];
      for (let axis = 0; axis < 2; axis++) {
        if (before[axis] > 0 === after[axis] > 0) continue;
        points.push(curve.point(findRoot((t) => curve.velocity(t)[axis], low, high)));
      }
    }
  }
  return points;
}

/** A polyline, both ends included, that stays within `tolerance` of the curve. */
export function flattenCurve(curve: Curve, tolerance: number): Point[] {
  const points = [curve.point(0)];
  const follow = (t0: number, t1: number, from: Point, to: Point, depth: number): void => {
    // The samples may miss the farthest point by a little.
    const strays = (share: number): boolean =>
      distanceToChord(from, to, curve.point(mix(t0, t1, share))) > 0.9 * tolerance;
    if (curve.straight || depth === 12 || ![0.5, 0.25, 0.75].some(strays)) points.push(to);
    else {
      const middle = curve.point((t0 + t1) / 2);
      follow(t0, (t0 + t1) / 2, from, middle, depth + 1);
      follow((t0 + t1) / 2, t1, middle, to, depth + 1);
    }
  };
  for (const { t0, t1, from, to } of curveSpans(curve)) follow(t0, t1, from, to, 0);
  return points;
}
