/** Lines, arcs and ellipses, and parts of any curve. Each returns its two ends exactly, so that loops close. */
import type { Point } from '../model/types';
import type { Curve } from './domain-types';
import { cross, distance, dot, minus, mix, norm, times } from './plane';

/** A curve that strays less than this from its chord, against the chord's length, is a line. */
export const STRAIGHTNESS = 1e-9;

export class Line implements Curve {
  readonly straight: boolean = true;
  readonly from: Point;
  readonly to: Point;

  constructor(from: Point, to: Point) {
    this.from = from;
    this.to = to;
  }

  point(t: number): Point {
    return [mix(this.from[0], this.to[0], t), mix(this.from[1], this.to[1], t)];
  }

  velocity(): Point {
    return minus(this.to, this.from);
  }

  acceleration(): Point {
    return [0, 0];
  }
}

/** Measured from its start and not from its centre, which keeps a nearly straight arc accurate. */
export class Arc implements Curve {
  readonly straight: boolean = false;
  readonly from: Point;
  readonly to: Point;
  /** The velocity at the start, as long as the arc. */
  readonly heading: Point;
  /** The angle turned, anticlockwise. */
  readonly sweep: number;

  constructor(from: Point, to: Point, heading: Point, sweep: number) {
    this.from = from;
    this.to = to;
    this.heading = heading;
    this.sweep = sweep;
  }

  point(t: number): Point {
    if (t === 1) return [this.to[0], this.to[1]];
    const half = (this.sweep * t) / 2;
    const chord = this.turned(half, (2 * Math.sin(half)) / this.sweep);
    return [this.from[0] + chord[0], this.from[1] + chord[1]];
  }

  velocity(t: number): Point {
    return this.turned(this.sweep * t, 1);
  }

  acceleration(t: number): Point {
    return this.turned(this.sweep * t + Math.PI / 2, this.sweep);
  }

  private turned(angle: number, factor: number): Point {
    const cos = factor * Math.cos(angle);
    const sin = factor * Math.sin(angle);
    return [cos * this.heading[0] - sin * this.heading[1], sin * this.heading[0] + cos * this.heading[1]];
  }
}

export function circle([x, y]: Point, radius: number): Arc {
  return new Arc([x + radius, y], [x + radius, y], [0, 2 * Math.PI * radius], 2 * Math.PI);
}

/** With both ends at one point, the circle whose diameter reaches to `through`. */
export function arcThrough(from: Point, through: Point, to: Point): Curve {
  const [first, second, chord] = [minus(through, from), minus(to, through), minus(to, from)];
  if (norm(chord) === 0 && norm(first) > 0) {
    return new Arc(from, to, [Math.PI * first[1], -Math.PI * first[0]], 2 * Math.PI);
  }
  const legs = norm(first) * norm(second);
  const sin = cross(first, second) / legs;
  const cos = dot(first, second) / legs;
  if (!(Math.abs(sin) > 4 * STRAIGHTNESS)) return new Line(from, to);
  const half = Math.atan2(sin, cos);
  const heading = times([cos * chord[0] + sin * chord[1], cos * chord[1] - sin * chord[0]], half / sin);
  return new Arc(from, to, heading, 2 * half);
}

export class Ellipse implements Curve {
  readonly straight: boolean = false;
  private readonly centre: Point;
  private readonly axes: [Point, Point];

  constructor(centre: Point, [a, b]: [number, number], degrees: number) {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    this.centre = centre;
    this.axes = [times([cos, sin], a), times([-sin, cos], b)];
  }

  point(t: number): Point {
    const radius = this.radius(t % 1, 1);
    return [this.centre[0] + radius[0], this.centre[1] + radius[1]];
  }

  velocity(t: number): Point {
    return this.radius(t + 0.25, 2 * Math.PI);
  }

  acceleration(t: number): Point {
    return this.radius(t, -4 * Math.PI ** 2);
  }

  private radius(t: number, factor: number): Point {
    const cos = factor * Math.cos(2 * Math.PI * t);
    const sin = factor * Math.sin(2 * Math.PI * t);
    const { axes } = this;
    return [cos * axes[0][0] + sin * axes[1][0], cos * axes[0][1] + sin * axes[1][1]];
  }
}

/** The part from `t0` to `t1`, backwards if `t1` is the smaller. Arcs and ellipses continue beyond their ends. */
export function sliceCurve(curve: Curve, t0: number, t1: number): Curve {
  if (t0 === 0 && t1 === 1) return curve;
  const range = t1 - t0;
  if (curve.straight) return new Line(curve.point(t0), curve.point(t1));
  if (curve instanceof Arc) {
    return new Arc(curve.point(t0), curve.point(t1), times(curve.velocity(t0), range), curve.sweep * range);
  }
  return {
    straight: false,
    point: (t) => curve.point(mix(t0, t1, t)),
    velocity: (t) => times(curve.velocity(mix(t0, t1, t)), range),
    acceleration: (t) => times(curve.acceleration(mix(t0, t1, t)), range * range),
  };
}

/** Moves the ends of a curve in unit coordinates onto two points close by, spreading the shift evenly along it. */
export function pinCurve(curve: Curve, from: Point, to: Point): Curve {
  if (curve.straight) return new Line(from, to);
  const [start, end] = [minus(from, curve.point(0)), minus(to, curve.point(1))];
  if (norm(start) + norm(end) < 1e-14) return curve;
  const shift = new Line(start, end);
  const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
  return {
    straight: false,
    point: (t) => plus(curve.point(t), shift.point(t)),
    velocity: (t) => plus(curve.velocity(t), shift.velocity()),
    acceleration: (t) => curve.acceleration(t),
  };
}

/** The direction of travel. Where the speed vanishes it is the limit from ahead, or from behind at the end. */
export function unitTangent(curve: Curve, t: number): Point {
  let direction = curve.velocity(t);
  for (let step = 1e-8; norm(direction) === 0 && step < 1; step *= 100) {
    direction = curve.velocity(t + step <= 1 ? t + step : t - step);
  }
  return times(direction, 1 / (norm(direction) || 1));
}

/** Positive where the curve turns left. */
export function curvatureAt(curve: Curve, t: number): number {
  if (curve.straight) return 0;
  const velocity = curve.velocity(t);
  return cross(velocity, curve.acceleration(t)) / norm(velocity) ** 3 || 0;
}

export function chordLength(curve: Curve): number {
  return distance(curve.point(0), curve.point(1));
}
