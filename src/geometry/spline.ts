/** The natural cubic spline with chord-length parameter (de Boor, A Practical Guide to Splines, 1978). */
import type { Point } from '../model/types';
import { bezierCurve } from './bezier';
import { Line } from './curves';
import type { Curve } from './domain-types';
import { distance, minus, times } from './plane';

export class Spline implements Curve {
  readonly straight: boolean = false;
  /** Piece k runs from `knots[k]` to `knots[k + 1]`. */
  readonly pieces: Curve[];
  readonly knots: number[];

  constructor(pieces: Curve[], knots: number[]) {
    this.pieces = pieces;
    this.knots = knots;
  }

  point(t: number): Point {
    const { piece, local } = this.locate(t);
    return piece.point(local);
  }

  velocity(t: number): Point {
    const { piece, local, rate } = this.locate(t);
    return times(piece.velocity(local), rate);
  }

  acceleration(t: number): Point {
    const { piece, local, rate } = this.locate(t);
    return times(piece.acceleration(local), rate * rate);
  }

  private locate(t: number): { piece: Curve; local: number; rate: number } {
    const { knots, pieces } = this;
    let low = 0;
    for (let high = pieces.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (knots[middle] <= t) low = middle;
      else high = middle - 1;
    }
    const range = knots[low + 1] - knots[low];
    return { piece: pieces[low], local: (t - knots[low]) / range, rate: 1 / range };
  }
}

/** The first derivatives at the knots, from the tridiagonal system that makes the second ones continuous. */
function knotSlopes(points: Point[], steps: number[]): Point[] {
  const upper: number[] = [];
  const slopes: Point[] = [];
  points.forEach((point, i) => {
    const before = i > 0 ? 1 / steps[i - 1] : 0;
    const after = i < steps.length ? 1 / steps[i] : 0;
    const behind = times(minus(points[i - 1] ?? point, point), 3 * before * before);
    const ahead = times(minus(points[i + 1] ?? point, point), 3 * after * after);
    const pivot = 2 * (before + after) - before * (upper[i - 1] ?? 0);
    upper.push(after / pivot);
    slopes.push(times(minus(minus(ahead, behind), times(slopes[i - 1] ?? [0, 0], before)), 1 / pivot));
  });
  for (let i = steps.length - 1; i >= 0; i--) slopes[i] = minus(slopes[i], times(slopes[i + 1], upper[i]));
  return slopes;
}

/** The four points of each cubic piece. `through` includes the two ends. A point given twice in a row counts once. */
export function splineCubics(through: Point[]): Point[][] {
  const points = through.filter((point, i) => i === 0 || distance(point, through[i - 1]) > 0);
  const steps = points.slice(1).map((point, i) => distance(point, points[i]));
  const slopes = knotSlopes(points, steps);
  return steps.map((step, i) => [
    points[i],
    minus(points[i], times(slopes[i], -step / 3)),
    minus(points[i + 1], times(slopes[i + 1], step / 3)),
    points[i + 1],
  ]);
}

export function splineCurve(through: Point[]): Curve {
  const [from, to] = [through[0], through[through.length - 1]];
  const cubics = splineCubics(through);
  if (cubics.length < 2) return new Line(from, to);
  const pieces = cubics.map((points) => bezierCurve(points));
  const reach = [0];
  for (const [start, , , end] of cubics) reach.push(reach[reach.length - 1] + distance(end, start));
  const length = reach[cubics.length];
  if (pieces.every(({ straight }) => straight) && length <= distance(from, to) * (1 + 1e-14)) return new Line(from, to);
  return new Spline(
    pieces,
    reach.map((value) => value / length),
  );
}
