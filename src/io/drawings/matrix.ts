import type { Point } from '../../model/types';

/** An affine map as SVG writes it: (x, y) goes to (ax + cy + e, bx + dy + f). */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const shift = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const stretch = (x: number, y: number): Matrix => [x, 0, 0, y, 0, 0];

export function rotation(degrees: number): Matrix {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const [cos, sin] = [Math.cos, Math.sin].map((part) => exact(part((degrees * Math.PI) / 180)));
  return [cos, sin, -sin, cos, 0, 0];
}

export function apply([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** The last acts first. */
export function compose(...maps: Matrix[]): Matrix {
  return maps.reduce(
    ([p, q, r, s, x, y], [a, b, c, d, e, f]): Matrix => [
      p * a + r * b,
      q * a + s * b,
      p * c + r * d,
      q * c + s * d,
      p * e + r * f + x,
      q * e + s * f + y,
    ],
  );
}

export function keepsCircles([a, b, c, d]: Matrix): boolean {
  const slack = 1e-9 * (a * a + b * b);
  return Math.abs(a * c + b * d) <= slack && Math.abs(a * a + b * b - c * c - d * d) <= slack;
}
