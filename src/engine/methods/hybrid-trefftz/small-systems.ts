/** Dense systems too small to be worth the heap. */
import { divided } from '../../../numerics/small-matrix';

export function solveSmall(matrix: number[][], right: number[]): number[] {
  return divided(
    matrix,
    right.map((value) => [value]),
  ).flat();
}

export interface Root {
  /** The rows that were not lost in round-off. */
  rank: number;
  /** L⁻¹b */
  forward(b: ArrayLike<number>): Float64Array;
  /** L⁻ᵀb */
  backward(b: ArrayLike<number>): Float64Array;
}

/** Cholesky's factor, without the rows whose pivot falls below `tolerance` times their diagonal entry. */
export function choleskyRoot(matrix: Float64Array[], tolerance: number): Root {
  const size = matrix.length;
  const lower = matrix.map(() => new Float64Array(size));
  const inverse = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = (matrix[i][j] + matrix[j][i]) / 2;
      for (let k = 0; k < j; k++) rest -= lower[i][k] * lower[j][k];
      if (j < i) lower[i][j] = rest * inverse[j];
      else if (rest > tolerance * Math.abs(matrix[i][i])) inverse[i] = 1 / Math.sqrt(rest);
    }
  }
  return {
    rank: inverse.filter(Boolean).length,
    forward(b) {
      const x = Float64Array.from(b);
      for (let i = 0; i < size; i++) {
        for (let k = 0; k < i; k++) x[i] -= lower[i][k] * x[k];
        x[i] *= inverse[i];
      }
      return x;
    },
    backward(b) {
      const x = Float64Array.from(b);
      for (let i = size - 1; i >= 0; i--) {
        x[i] *= inverse[i];
        for (let k = 0; k < i; k++) x[k] -= lower[i][k] * x[i];
      }
      return x;
    },
  };
}
