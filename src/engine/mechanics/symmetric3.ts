/** Symmetric 3 × 3 matrices of plane elasticity, which act on strains (εx, εy, γxy). */
import type { Symmetric3 } from '../../model/types';

export type Vector3 = [number, number, number];

/** A general 3 × 3 matrix, row by row. */
export type Matrix3 = number[];

export const ZERO: Symmetric3 = [0, 0, 0, 0, 0, 0];

export function addScaled(a: Symmetric3, scale: number, b: Symmetric3): Symmetric3 {
  return a.map((entry, i) => entry + scale * b[i]) as Symmetric3;
}

export function scaled(scale: number, a: Symmetric3): Symmetric3 {
  return addScaled(ZERO, scale, a);
}

export function apply(a: Symmetric3, [x, y, z]: Vector3): Vector3 {
  return [a[0] * x + a[1] * y + a[2] * z, a[1] * x + a[3] * y + a[4] * z, a[2] * x + a[4] * y + a[5] * z];
}

export function invert([a, b, c, d, e, f]: Symmetric3): Symmetric3 {
  const adjugate: Symmetric3 = [
    d * f - e * e,
    c * e - b * f,
    b * e - c * d,
    a * f - c * c,
    b * c - a * e,
    a * d - b * b,
  ];
  return scaled(1 / (a * adjugate[0] + b * adjugate[1] + c * adjugate[2]), adjugate);
}

export function toMatrix(a: Symmetric3): Matrix3 {
  return [a[0], a[1], a[2], a[1], a[3], a[4], a[2], a[4], a[5]];
}

export function product(a: Matrix3, b: Matrix3): Matrix3 {
  const c = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < 9; i += 3) {
    for (let j = 0; j < 3; j++) c[i + j] = a[i] * b[j] + a[i + 1] * b[3 + j] + a[i + 2] * b[6 + j];
  }
  return c;
}

/** Tᵀ A T */
export function congruent(a: Symmetric3, t: Matrix3): Symmetric3 {
  const at = product(toMatrix(a), t);
  const entry = (i: number, j: number): number => t[i] * at[j] + t[3 + i] * at[3 + j] + t[6 + i] * at[6 + j];
  return [entry(0, 0), entry(0, 1), entry(0, 2), entry(1, 1), entry(1, 2), entry(2, 2)];
}

/** The upper triangular U with UᵀU = A. It holds NaN unless A is positive definite. */
export function upperFactor([a, b, c, d, e, f]: Symmetric3): Matrix3 {
  const u11 = Math.sqrt(a);
  const [u12, u13] = [b / u11, c / u11];
  const u22 = Math.sqrt(d - u12 * u12);
  const u23 = (e - u12 * u13) / u22;
  return [u11, u12, u13, 0, u22, u23, 0, 0, Math.sqrt(f - u13 * u13 - u23 * u23)];
}

/** A stiffness given in axes at `degrees` from x, in the axes x and y. */
export function rotated(stiffness: Symmetric3, degrees: number): Symmetric3 {
  if (degrees === 0) return stiffness;
  const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return congruent(stiffness, [c * c, s * s, c * s, s * s, c * c, -c * s, -2 * c * s, 2 * c * s, c * c - s * s]);
}
