/** Snapping to what is already drawn. In order of strength: points, angles and alignments, the grid. */

import { minBy } from 'es-toolkit';
import { loopCurves } from '../../geometry/loops';
import { distance, dot, minus } from '../../geometry/plane';
import type { Loop, Point } from '../../model/types';
import { tidy } from '../../model/units';
import type { Pointer } from './snap';
import { snap, snapLength } from './snap';

const ANGLE_STEP = 15;
/** Lines are many and long, so they pull from less far than points do. */
const LINE_PULL = 0.5;

export interface Landmark {
  at: Point;
  kind: 'point' | 'midpoint' | 'centre' | 'origin';
}

export interface Snapped {
  at: Point;
  on?: Landmark['kind'];
  /** Each guide runs from one of these to `at`. */
  guides?: Point[];
}

export function landmarksOf(loop: Loop): Landmark[] {
  if (loop.type !== 'path') return [{ at: loop.center, kind: 'centre' }];
  return loopCurves(loop).flatMap((curve, index): Landmark[] => [
    { at: loop.edges[index].from, kind: 'point' },
    { at: curve.point(0.5).map(tidy) as Point, kind: 'midpoint' },
  ]);
}

/** Exact along the axes. */
export function direction(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  const unit: Point = [Math.cos(radians), Math.sin(radians)];
  return degrees % 90 === 0 ? (unit.map(Math.round) as Point) : unit;
}

export function bearing(from: Point, to: Point): number {
  return (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
}

/** A sum that cancels to rounding is zero. */
export function stepFrom(from: Point, step: Point, times = 1): Point {
  return from.map((start, axis) => {
    const sum = start + times * step[axis];
    return Math.abs(sum) < 1e-13 * Math.abs(start) ? 0 : tidy(sum);
  }) as Point;
}

function nearest(landmarks: Landmark[], gap: (at: Point) => number, radius: number): Landmark | undefined {
  const best = minBy(landmarks, ({ at }) => gap(at));
  return best && gap(best.at) < radius ? best : undefined;
}

/** For each axis, a point that shares that coordinate. Of several in a row, the closest gives the shortest guide. */
function alignments({ at, radius }: Pointer, landmarks: Landmark[]): (Point | undefined)[] {
  return [0, 1].map((axis) => {
    const gap = (point: Point): number => Math.abs(point[axis] - at[axis]) + 1e-6 * distance(point, at);
    return nearest(landmarks, gap, LINE_PULL * radius)?.at;
  });
}

function alongRay(pointer: Pointer, from: Point, heading: Point, aligned: (Point | undefined)[]): Snapped {
  const length = dot(minus(pointer.at, from), heading);
  for (const [axis, mark] of aligned.entries()) {
    if (!mark || heading[axis] === 0) continue;
    const crossing = (mark[axis] - from[axis]) / heading[axis];
    if (Math.abs(crossing - length) > pointer.radius) continue;
    const at = stepFrom(from, heading, crossing);
    at[axis] = mark[axis];
    return { at, guides: [from, mark] };
  }
  return { at: stepFrom(from, heading, snapLength(length, pointer)), guides: [from] };
}

/** `from` is the point that angles are measured at. Shift forces one of them, and Alt suspends everything. */
export function snapWithGuides(pointer: Pointer, landmarks: Landmark[], from?: Point): Snapped {
  const { at, radius, alt, shift } = pointer;
  if (alt) return { at };
  const landmark = nearest(landmarks, (point) => distance(point, at), radius);
  if (landmark && !(shift && from)) return { at: landmark.at, on: landmark.kind };
  const aligned = alignments(pointer, landmarks);
  const [x, y] = snap(pointer);
  const square: Snapped = {
    at: [aligned[0]?.[0] ?? x, aligned[1]?.[1] ?? y],
    guides: aligned.filter((mark) => mark !== undefined),
  };
  if (!from) return square;
  const degrees = Math.round(bearing(from, at) / ANGLE_STEP) * ANGLE_STEP;
  const ray = alongRay(pointer, from, direction(degrees), aligned);
  if (shift) return ray;
  const aside = distance(from, at) * Math.abs(direction(bearing(from, at) - degrees)[1]);
  if (aside > LINE_PULL * radius) return square;
  // A slanting ray gives coordinates that are not round, so it yields to a rounder point that is nearer.
  return degrees % 90 !== 0 && distance(square.at, at) < aside ? square : ray;
}
