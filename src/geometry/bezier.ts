/** Rational Bézier curves by de Casteljau's algorithm (Farin, Curves and Surfaces for CAGD, 2002). */
import type { EdgeCurve, Point } from '../model/types';
import { Line, STRAIGHTNESS } from './curves';
import type { Curve } from './domain-types';
import { clamp, distance, distanceToChord, minus, mix, norm, times } from './plane';
import { findRoot } from './roots';

/** A control point this close to an end, against the control polygon's length, is meant to lie on it. */
const COINCIDENT = 1e-6;

/** An end leg shorter than this share of the control polygon all but stops the curve. */
const SHORT_LEG = 0.02;

/** Weighted control points (wx, wy, w), measured from the first. */
function weighted(points: Point[], weights: number[]): number[] {
  const net: number[] = [];
  points.forEach(([x, y], i) => {
    net.push(weights[i] * (x - points[0][0]), weights[i] * (y - points[0][1]), weights[i]);
  });
  return net;
}

/** Evaluated from the nearer end, so that a vanishing derivative keeps its direction. */
export class Bezier implements Curve {
  readonly straight: boolean = false;
  private readonly ends: [Point, Point];
  private readonly nets: [number[], number[]];
  private readonly work: number[];

  constructor(points: Point[], weights: number[]) {
    this.ends = [points[0], points[points.length - 1]];
    this.nets = [weighted(points, weights), weighted(points.toReversed(), weights.toReversed())];
    this.work = this.nets[0].slice();
  }

  point(t: number): Point {
    return this.derivative(t, 0);
  }

  velocity(t: number): Point {
    return this.derivative(t, 1);
  }

  acceleration(t: number): Point {
    return this.derivative(t, 2);
  }

  private derivative(t: number, order: number): Point {
    const end = t > 0.5 ? 1 : 0;
    const s = end ? 1 - t : t;
    const { work } = this;
    const net = this.nets[end];
    const degree = net.length / 3 - 1;
    for (let i = 0; i < net.length; i++) work[i] = net[i];
    for (let level = degree; level > 2; level--) {
      for (let i = 0; i < 3 * level; i++) work[i] += s * (work[i + 3] - work[i]);
    }
    // Three points are left; each coordinate's value and two derivatives replace them.
    for (let i = 0; i < 3; i++) {
      const first = work[i + 3] - work[i];
      const second = work[i + 6] - work[i + 3] - first;
      work[i] += s * (2 * first + s * second);
      work[i + 3] = degree * (first + s * second);
      work[i + 6] = degree * (degree - 1) * second;
    }
    const weight = work[2];
    const x = work[0] / weight;
    const y = work[1] / weight;
    if (order === 0) return [this.ends[end][0] + x, this.ends[end][1] + y];
    const dx = (work[3] - work[5] * x) / weight;
    const dy = (work[4] - work[5] * y) / weight;
    if (order === 1) return end ? [-dx, -dy] : [dx, dy];
    return [(work[6] - 2 * work[5] * dx - work[8] * x) / weight, (work[7] - 2 * work[5] * dy - work[8] * y) / weight];
  }
}

/**
 * A Bézier curve whose parameter is the same blend of the distances along its control polygon. That blend slows
 * down exactly where the curve does, so the speed stays near the polygon's length.
 */
class PacedBezier implements Curve {
  readonly straight: boolean = false;
  private readonly shape: Bezier;
  private readonly pace: Bezier;
  private readonly endVelocities: [Point, Point];

  constructor(points: Point[], weights: number[], reach: number[]) {
    const length = reach[reach.length - 1];
    this.shape = new Bezier(points, weights);
    this.pace = new Bezier(
      reach.map((value) => [value / length, 0]),
      weights,
    );
    const legs = points.slice(1).map((point, i) => minus(point, points[i]));
    const moving = legs.filter((leg) => norm(leg) > 0).map((leg) => times(leg, length / norm(leg)));
    this.endVelocities = [moving[0], moving[moving.length - 1]];
  }

  point(t: number): Point {
    return this.shape.point(this.inner(t));
  }

  velocity(t: number): Point {
    const s = this.inner(t);
    const rate = this.pace.velocity(s)[0];
    return rate > 0 ? times(this.shape.velocity(s), 1 / rate) : times(this.endVelocities[Math.round(s)], 1);
  }

  acceleration(t: number): Point {
    // It is unbounded at an end that a control point lies on.
    const s = this.inner(clamp(t, 1e-12, 1 - 1e-12));
    const rate = this.pace.velocity(s)[0];
    const drift = times(this.shape.velocity(s), this.pace.acceleration(s)[0] / rate);
    return times(minus(this.shape.acceleration(s), drift), 1 / (rate * rate));
  }

  private inner(t: number): number {
    if (t <= 0 || t >= 1) return clamp(t, 0, 1);
    return findRoot((s) => this.pace.point(s)[0] - t, 0, 1);
  }
}

function distancesAlong(points: Point[]): number[] {
  const reach = [0];
  for (let i = 1; i < points.length; i++) reach.push(reach[i - 1] + distance(points[i - 1], points[i]));
  return reach;
}

/** `points` and `weights` include the two ends. */
export function bezierCurve(points: Point[], weights: number[] = points.map(() => 1)): Curve {
  const last = points.length - 1;
  const [from, to] = [points[0], points[last]];
  const slack = STRAIGHTNESS * distance(from, to);
  if (points.every((point) => distanceToChord(from, to, point) <= slack)) return new Line(from, to);
  const near = COINCIDENT * distancesAlong(points)[last];
  const snapped = points.map((point, i) =>
    i === 0 || i === last ? point : ([from, to].find((end) => distance(end, point) < near) ?? point),
  );
  if (snapped.every((point) => point === from || point === to)) return new Line(from, to);
  const reach = distancesAlong(snapped);
  const shortest = Math.min(reach[1], reach[last] - reach[last - 1]);
  return shortest < SHORT_LEG * reach[last] ? new PacedBezier(snapped, weights, reach) : new Bezier(snapped, weights);
}

export type BezierEdge = Extract<EdgeCurve, { type: 'bezier' }>;

/** Of the ends too. */
export const weightsOf = ({ controls, weights }: BezierEdge): number[] => [1, ...(weights ?? controls.map(() => 1)), 1];

/** The stretch from `t0` to `t1` of the curve's own parameter, by blossoming. */
export function sliceBezier(from: Point, curve: BezierEdge, to: Point, t0: number, t1: number): BezierEdge {
  const weights = weightsOf(curve);
  const net = [from, ...curve.controls, to].map(([x, y], i) => [x, y, 1].map((v) => v * weights[i]));
  const degree = net.length - 1;
  const blossom = (index: number): number[] => {
    let row = net;
    for (let level = 0; level < degree; level++) {
      const above = row;
      row = above.slice(1).map((next, i) => next.map((v, axis) => mix(above[i][axis], v, level < index ? t1 : t0)));
    }
    return row[0];
  };
  const sliced = net.map((_, index) => blossom(index));
  const inner = sliced.slice(1, -1);
  const controls = inner.map(([x, y, w]): Point => [x / w, y / w]);
  // A change of parameter makes both end weights 1, as the model has them.
  const scale = (i: number): number => sliced[0][2] ** (1 - i / degree) * sliced[degree][2] ** (i / degree);
  const rational = curve.weights && { weights: inner.map(([, , w], i) => w / scale(i + 1)) };
  return { type: 'bezier', controls, ...rational };
}
