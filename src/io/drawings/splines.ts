/** Splines as chains of Bézier curves. */
import { distance, minus, norm, times } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { Stroke } from './drawing';

export interface Nurbs {
  degree: number;
  knots: number[];
  points: Point[];
  weights: number[];
}

/** Control point `index` of a knot span's Bézier form, as (wx, wy, w): de Boor's scheme on the span's two ends. */
function blossom({ degree, knots, points, weights }: Nurbs, span: number, index: number): number[] {
  const first = span - degree;
  const row = points.slice(first, span + 1).map(([x, y], i) => [x, y, 1].map((value) => value * weights[first + i]));
  for (let level = 1; level <= degree; level++) {
    const t = knots[level <= index ? span + 1 : span];
    for (let i = degree; i >= level; i--) {
      const share = (t - knots[first + i]) / (knots[span + 1 + i - level] - knots[first + i]);
      row[i] = row[i].map((value, axis) => (1 - share) * row[i - 1][axis] + share * value);
    }
  }
  return row[degree];
}

export function nurbsStrokes(nurbs: Nurbs): Stroke[] {
  const { degree, knots, points } = nurbs;
  const rational = nurbs.weights.some((weight) => weight !== nurbs.weights[0]);
  const strokes: Stroke[] = [];
  for (let span = degree; span < points.length; span++) {
    if (!(knots[span + 1] > knots[span])) continue;
    const net = Array.from({ length: degree + 1 }, (_, index) => blossom(nurbs, span, index));
    const [from, ...controls] = net.map(([x, y, weight]): Point => [x / weight, y / weight]);
    const to = controls.pop() as Point;
    // A change of parameter makes both end weights 1, as the model has them.
    const weights = net.map(([, , w], i) => w / (net[0][2] ** (1 - i / degree) * net[degree][2] ** (i / degree)));
    const curve: Stroke['curve'] = { type: 'bezier', controls, ...(rational && { weights: weights.slice(1, -1) }) };
    strokes.push(degree === 1 ? { from, to } : { from, to, curve });
  }
  return strokes;
}

/** Each sweep at least halves the error in the slopes. */
const SWEEPS = 55;

/** The cubic spline through points, by chord length. An open end without a direction has no curvature. */
export function fittedStrokes(given: Point[], closed: boolean, directions: (Point | undefined)[]): Stroke[] {
  const points = given.filter((point, i) => i === 0 || distance(point, given[i - 1]) > 0);
  if (closed && points.length > 1 && distance(points[0], points[points.length - 1]) === 0) points.pop();
  const count = points.length;
  if (count < 2) return [];
  const next = (i: number): number => (i + 1) % count;
  const lengths = points.map((point, i) => distance(point, points[next(i)]));
  const chords = points.map((point, i) => times(minus(points[next(i)], point), 1 / (lengths[i] || 1)));
  const slopes = points.map((): Point => [0, 0]);
  const slopeAt = (i: number): Point => {
    const before = (i + count - 1) % count;
    const end = closed ? -1 : [0, count - 1].indexOf(i);
    const direction = directions[end];
    if (direction && norm(direction) > 0) return times(direction, 1 / norm(direction));
    const ahead = end < 0 ? lengths[before] / (lengths[before] + lengths[i]) : 1 - end;
    const part = (axis: number): number =>
      ahead * (3 * chords[i][axis] - slopes[next(i)][axis]) +
      (1 - ahead) * (3 * chords[before][axis] - slopes[before][axis]);
    return [part(0) / 2, part(1) / 2];
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++) for (let i = 0; i < count; i++) slopes[i] = slopeAt(i);
  return points.slice(0, closed ? count : -1).map((from, i) => {
    const to = points[next(i)];
    const controls = [
      minus(from, times(slopes[i], -lengths[i] / 3)),
      minus(to, times(slopes[next(i)], lengths[i] / 3)),
    ];
    return { from, to, curve: { type: 'bezier', controls } };
  });
}
