/**
 * The eigenvalues of largest modulus of an unsymmetric operator, by block Arnoldi (Saad 2011). Given (A − σB)⁻¹B,
 * they are 1/(λ − σ) for the eigenvalues of Ax = λBx that lie nearest σ.
 */

import { EigenvalueDecomposition } from 'ml-matrix';
import { blockAt, read, stored } from '../block';
import { dot, multiply, scale } from '../dense';
import { heap } from '../heap';
import { kernels } from '../kernels';
import { type Matrix, tabulate } from '../matrix';

/** The most copies of one eigenvalue that are sure to be found. */
const BLOCK = 4;
const GROWTH = 1.35;
const MOST_VECTORS = 1200;

/** A new direction that has shrunk by this much is round-off. */
const DEPENDENT = 1e-12;

export interface ComplexEigenpair {
  real: number;
  imaginary: number;
  /** Of unit length. For a complex pair, the two entries hold the real and the imaginary part of one eigenvector. */
  vector: Float64Array;
}

export interface ArnoldiResult {
  /** By falling modulus; fewer than were asked for where the operator's range is smaller. */
  pairs: ComplexEigenpair[];
  converged: boolean;
}

function ritzPairs(
  projection: number[][],
  size: number,
  count: number,
): (Omit<ComplexEigenpair, 'vector'> & { weights: number[]; residual: number })[] {
  const square = Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => projection[j][i] ?? 0));
  const {
    realEigenvalues: real,
    imaginaryEigenvalues: imaginary,
    eigenvectorMatrix,
  } = new EigenvalueDecomposition(square);
  const modulus = (k: number): number => Math.hypot(real[k], imaginary[k]);
  const wanted = [...real.keys()].sort((a, b) => modulus(b) - modulus(a)).slice(0, count);
  return wanted.map((k) => {
    const column = eigenvectorMatrix.getColumn(k);
    const length = Math.hypot(...column);
    const weights = column.map((weight) => weight / length);
    const beyond = Array.from({ length: BLOCK }, (_, i) =>
      weights.reduce((sum, weight, j) => sum + weight * (projection[j][size + i] ?? 0), 0),
    );
    return { real: real[k], imaginary: imaginary[k], weights, residual: Math.hypot(...beyond) / modulus(k) };
  });
}

/** `apply` takes and gives a matrix of `size` rows, a column for each vector. */
export function dominantEigenpairs(
  apply: (vectors: Matrix) => Matrix,
  size: number,
  count: number,
  tolerance = 1e-10,
): ArnoldiResult {
  return heap.scope(() => {
    const capacity = Math.min(size, MOST_VECTORS) + 2 * BLOCK;
    const basis = heap.alloc(capacity * size);
    let known = 0;

    /** Adds what is new in a column to the basis, and gives the column's coordinates. */
    const absorb = ({ columns, data }: Matrix, column: number): number[] =>
      heap.scope(() => {
        const [next, along] = [basis + known * size, heap.alloc(2 * known)];
        for (let i = 0; i < size; i++) heap.f64[next + i] = data[i * columns + column];
        const before = Math.sqrt(dot(size, next, next));
        for (const amounts of known > 0 ? [along, along + known] : []) {
          multiply(blockAt(basis, known, size), blockAt(next, size, 1), blockAt(amounts, known, 1));
          multiply(blockAt(amounts, 1, known), blockAt(basis, known, size), blockAt(next, 1, size), -1);
        }
        const coordinates = Array.from({ length: known }, (_, i) => heap.f64[along + i] + heap.f64[along + known + i]);
        const length = Math.sqrt(dot(size, next, next));
        if (known === size || !(length > DEPENDENT * before)) return coordinates;
        scale(size, 1 / length, next);
        known++;
        return [...coordinates, length];
      });

    // Starting in the operator's range keeps out the infinite eigenvalues of a singular B.
    kernels.fillRandom(size * BLOCK, basis, 1);
    const start = apply({ rows: size, columns: BLOCK, data: heap.f64.slice(basis, basis + size * BLOCK) });
    for (let column = 0; column < BLOCK; column++) absorb(start, column);

    const projection: number[][] = [];
    for (let target = 2 * count + 7 * BLOCK; ; target *= GROWTH) {
      while (projection.length < Math.min(target, known, MOST_VECTORS)) {
        const first = projection.length;
        const images = apply(tabulate(size, known - first, (i, j) => heap.f64[basis + (first + j) * size + i]));
        for (let column = 0; column < images.columns; column++) projection.push(absorb(images, column));
      }
      const found = known === 0 ? [] : ritzPairs(projection, projection.length, count);
      const converged = found.every(({ residual }) => !(residual > tolerance));
      if (!converged && projection.length < Math.min(known, MOST_VECTORS)) continue;
      const pairs = found.map(({ real, imaginary, weights }): ComplexEigenpair => {
        return { real, imaginary, vector: read(multiply(stored(weights, 1), blockAt(basis, weights.length, size))) };
      });
      return { pairs, converged };
    }
  });
}
