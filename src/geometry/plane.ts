/** Points, vectors and boxes in the plane. */
import { polygonContains } from 'd3-polygon';
import { meanBy } from 'es-toolkit';
import type { Point } from '../model/types';

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const norm = (a: Point): number => Math.sqrt(a[0] * a[0] + a[1] * a[1]);
export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** The anticlockwise angle from one direction to another, within ±π. */
export const turn = (a: Point, b: Point): number => Math.atan2(cross(a, b), dot(a, b));

/** Interpolates so that both ends, and a coordinate that they share, come out exactly. */
export function mix(from: number, to: number, t: number): number {
  return t < 0.5 ? from + t * (to - from) : to - (1 - t) * (to - from);
}

export const between = (a: Point, b: Point, t: number): Point => [mix(a[0], b[0], t), mix(a[1], b[1], t)];

export const meanOf = (points: Point[]): Point => [meanBy(points, ([x]) => x), meanBy(points, ([, y]) => y)];

/** How far along the straight edge its nearest point to `point` lies, from 0 to 1. */
export function footOnChord(from: Point, to: Point, point: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  return clamp(((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
}

export function distanceToChord(from: Point, to: Point, point: Point): number {
  const t = footOnChord(from, to, point);
  return Math.sqrt((mix(from[0], to[0], t) - point[0]) ** 2 + (mix(from[1], to[1], t) - point[1]) ** 2);
}

/** Zero inside the polygon, which may be concave. */
export function distanceToPolygon(corners: Point[], point: Point): number {
  if (polygonContains(corners, point)) return 0;
  let least = Infinity;
  for (let k = 0; k < corners.length; k++)
    least = Math.min(least, distanceToChord(corners[k], corners[(k + 1) % corners.length], point));
  return least;
}

export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export function boxAround(points: readonly Point[], margin = 0): Box {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const point of points) {
    box.left = Math.min(box.left, point[0] - margin);
    box.right = Math.max(box.right, point[0] + margin);
    box.bottom = Math.min(box.bottom, point[1] - margin);
    box.top = Math.max(box.top, point[1] + margin);
  }
  return box;
}

export function joinBoxes(parts: readonly { box: Box }[]): Box {
  const joined = boxAround([]);
  for (const { box } of parts) {
    joined.left = Math.min(joined.left, box.left);
    joined.right = Math.max(joined.right, box.right);
    joined.bottom = Math.min(joined.bottom, box.bottom);
    joined.top = Math.max(joined.top, box.top);
  }
  return joined;
}

export function boxHolds(box: Box, point: Point, margin = 0): boolean {
  const x = point[0];
  const y = point[1];
  return x >= box.left - margin && x <= box.right + margin && y >= box.bottom - margin && y <= box.top + margin;
}

export function boxesMeet(a: Box, b: Box, margin: number): boolean {
  return (
    a.left <= b.right + margin && b.left <= a.right + margin && a.bottom <= b.top + margin && b.bottom <= a.top + margin
  );
}

/** Visits the indices, lower first, of every two parts whose boxes come within `margin`, by a sweep along x. */
export function forMeetingPairs(
  parts: readonly { box: Box }[],
  margin: number,
  visit: (first: number, second: number) => void,
): void {
  const order = parts.map((_, i) => i).sort((i, j) => parts[i].box.left - parts[j].box.left);
  const boxes = order.map((i) => parts[i].box);
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes[i];
    for (let j = i + 1; j < boxes.length && boxes[j].left <= box.right + margin; j++) {
      if (boxesMeet(box, boxes[j], margin)) visit(Math.min(order[i], order[j]), Math.max(order[i], order[j]));
    }
  }
}
