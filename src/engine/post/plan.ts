/** The plate seen from above: which points are on it, and where a line crosses it. */
import { closestOnCurve, flattenLoop, framedCurves, fromUnit, toUnit } from '../../geometry/loops';
import { encloses } from '../../geometry/planar/rings';
import { checkedBoundary } from '../../geometry/planar/validate';
import { cross, distance, dot, minus, mix } from '../../geometry/plane';
import type { Model, Point } from '../../model/types';

/** Against the plate's size: a point this near an edge is on it. */
const ON_EDGE = 2e-6;
/** Against the plate's size. Typed digits put a probe on a curved edge about this far off it. */
const OFF_THE_PLATE = 2e-4;

export interface PlanView {
  /** The plate's larger extent. */
  size: number;
  /** Edges count as on the plate. */
  holds(point: Point): boolean;
  /** The point itself, or else the nearest point of an edge. */
  nearest(point: Point): Point;
  /** The parts of a line that lie on the plate, as shares of its length, in order. */
  clip(from: Point, to: Point): [start: number, end: number][];
}

export function between(from: Point, to: Point, share: number): Point {
  return [mix(from[0], to[0], share), mix(from[1], to[1], share)];
}

/** Points spread evenly round a circle, anticlockwise from the angle `first`. */
export function ring([x, y]: Point, radius: number, count: number, first = 0): Point[] {
  return Array.from({ length: count }, (_, k): Point => {
    const angle = first + (2 * Math.PI * k) / count;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** Where point loads, point supports and columns stand. */
export function landmarks({ loads = [], supports = [] }: Model): Point[] {
  return [...loads, ...supports].flatMap((item) => ('at' in item ? [item.at] : []));
}

function crossings(polygon: Point[], from: Point, to: Point, tolerance: number): number[] {
  const along = minus(to, from);
  const length = distance(from, to);
  const shareOf = (point: Point): number => dot(minus(point, from), along) / length ** 2;
  const offsets = polygon.map((point) => cross(along, minus(point, from)) / length);
  return polygon.flatMap((point, i) => {
    const next = (i + 1) % polygon.length;
    if (Math.abs(offsets[i]) <= tolerance) return [shareOf(point)];
    if (offsets[i] * offsets[next] >= 0 || Math.abs(offsets[next]) <= tolerance) return [];
    return [shareOf(between(point, polygon[next], offsets[i] / (offsets[i] - offsets[next])))];
  });
}

function makePlan({ outline, holes = [] }: Model): PlanView {
  const { frame, rings } = checkedBoundary(outline, holes);
  const loops = [outline, ...holes];
  const curves = loops.flatMap((loop) => framedCurves(loop, frame));
  const tolerance = ON_EDGE * frame.size;
  let polygons: Point[][] | undefined;

  function nearest(point: Point): Point {
    const unit = toUnit(frame, point);
    if (rings.every((ring, loop) => encloses(ring, unit) === (loop === 0))) return point;
    const feet = curves.map((curve) => curve.point(closestOnCurve(curve, unit).t));
    return fromUnit(
      frame,
      feet.reduce((best, foot) => (distance(foot, unit) < distance(best, unit) ? foot : best)),
    );
  }

  const holds = (point: Point): boolean => distance(nearest(point), point) <= tolerance;

  function clip(from: Point, to: Point): [number, number][] {
    const least = tolerance / distance(from, to);
    if (!(least < 1)) return [];
    polygons ??= loops.map((loop) => flattenLoop(loop, tolerance / 2));
    const inner = polygons.flatMap((polygon) => crossings(polygon, from, to, tolerance / 100));
    const shares = [0, ...inner.filter((share) => share > 0 && share < 1).sort((a, b) => a - b), 1];
    const parts: [number, number][] = [];
    for (let i = 1; i < shares.length; i++) {
      const [start, end] = [shares[i - 1], shares[i]];
      if (!holds(between(from, to, (start + end) / 2))) continue;
      const last = parts.at(-1);
      if (last?.[1] === start) last[1] = end;
      else parts.push([start, end]);
    }
    return parts.filter(([start, end]) => end - start > 4 * least);
  }

  return { size: frame.size, holds, nearest, clip };
}

const plans = new WeakMap<Model, PlanView>();

export function planOf(model: Model): PlanView {
  const plan = plans.get(model) ?? makePlan(model);
  plans.set(model, plan);
  return plan;
}

/** Whether a point that a user gives has a value. */
export function isOnPlate(model: Model, point: Point): boolean {
  const { nearest, size } = planOf(model);
  return point.every(Number.isFinite) && distance(nearest(point), point) <= OFF_THE_PLATE * size;
}
