/** The rigid motions that a set of supports leaves free: w = a + b x + c y across the plate, or three in its plane. */
import type { Point } from '../../model/types';
import type { Vector3 } from './symmetric3';

/** Supports this close to one line, against their spread, are on it. */
const COLLINEAR = 1e-7;

function remainder(vector: Vector3, basis: Vector3[]): Vector3 {
  let rest = vector;
  // Twice, so that what is left is orthogonal even when it is small.
  for (const b of [...basis, ...basis]) {
    const along = rest[0] * b[0] + rest[1] * b[1] + rest[2] * b[2];
    rest = [rest[0] - along * b[0], rest[1] - along * b[1], rest[2] - along * b[2]];
  }
  return rest;
}

/** Extends an orthonormal basis by the candidates that it does not span, the most independent first. */
function extend(basis: Vector3[], candidates: Vector3[]): Vector3[] {
  const extended = [...basis];
  while (extended.length < 3) {
    let [best, length]: [Vector3 | null, number] = [null, COLLINEAR];
    for (const candidate of candidates) {
      const rest = remainder(candidate, extended);
      if (Math.hypot(...rest) > length) [best, length] = [rest, Math.hypot(...rest)];
    }
    if (!best) break;
    extended.push([best[0] / length, best[1] / length, best[2] / length]);
  }
  return extended;
}

/** An orthonormal basis of the vectors that are orthogonal to every constraint. Constraints should be of order 1. */
export function freeMotions(constraints: Vector3[]): Vector3[] {
  const held = extend([], constraints);
  const axes: Vector3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  return extend(held, axes).slice(held.length);
}

export const holdsPoint = ([x, y]: Point): Vector3 => [1, x, y];

export const holdsSlope = ([x, y]: Point): Vector3 => [0, x / Math.hypot(x, y), y / Math.hypot(x, y)];

export const HOLDS_BOTH_SLOPES: Vector3[] = [holdsSlope([1, 0]), holdsSlope([0, 1])];

/** What holding a point in a direction holds of the in-plane motions (u, v) = (a − c y, b + c x). */
export function holdsInPlane([x, y]: Point, direction: Point): Vector3 {
  const [dx, dy] = direction.map((part) => part / Math.hypot(...direction));
  return [dx, dy, x * dy - y * dx];
}
