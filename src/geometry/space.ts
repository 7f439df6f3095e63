/** Vectors in three dimensions. */
export type Vector = [x: number, y: number, z: number];

export const dot3 = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross3 = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const times3 = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];

export const unit3 = (a: Vector): Vector => times3(a, 1 / Math.sqrt(dot3(a, a)));

/** Σ weights[k] · vectors[k] */
export function blend3(weights: number[], vectors: Vector[]): Vector {
  const sum: Vector = [0, 0, 0];
  for (let k = 0; k < weights.length; k++) for (let i = 0; i < 3; i++) sum[i] += weights[k] * vectors[k][i];
  return sum;
}
