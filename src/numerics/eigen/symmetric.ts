// Dense eigenproblems Ax = λx and Ax = λBx. The second becomes the first for L⁻¹AL⁻ᵀ, where B = LLᵀ
// (Martin and Wilkinson, 1968).
import { blockAt, stored } from '../block';
import { cholesky, solveLower, solveLowerTransposed, transpose } from '../dense';
import { heap } from '../heap';
import { kernels } from '../kernels';

export interface Eigensystem {
  /** Rising. */
  values: Float64Array;
  /** Row i is eigenvector i. */
  vectors: Float64Array;
}

/**
 * For A = QΛQᵀ (n × n on the heap, given by its lower triangle, destroyed), sets Z (n × columns) ← QᵀZ. Returns the rising eigenvalues
 * and the row of Z that belongs to each.
 */
export function diagonalise(
  n: number,
  a: number,
  columns: number,
  z: number,
): { values: Float64Array; rows: number[] } {
  const unsorted = heap.scope(() => {
    const values = heap.allocRaw(n);
    if (!kernels.diagonalise(n, a, columns, z, values, heap.alloc(2 * n + columns))) {
      throw new RangeError('A matrix with entries that are not finite has no eigenvalues.');
    }
    return heap.f64.slice(values, values + n);
  });
  const rows = Array.from(unsorted, (_, row) => row).sort((i, j) => unsorted[i] - unsorted[j]);
  return { values: unsorted.sort(), rows };
}

export function allocIdentity(n: number): number {
  const identity = heap.alloc(n * n);
  for (let i = 0; i < n; i++) heap.f64[identity + i * n + i] = 1;
  return identity;
}

function readRows(n: number, matrix: number, rows: number[]): Float64Array {
  const result = new Float64Array(n * n);
  for (let i = 0; i < n; i++) result.set(heap.f64.subarray(matrix + rows[i] * n, matrix + (rows[i] + 1) * n), i * n);
  return result;
}

/** The vectors are orthonormal. */
export function symmetricEigen(n: number, a: Float64Array): Eigensystem {
  return heap.scope(() => {
    const matrix = heap.store(a);
    const vectors = allocIdentity(n);
    const { values, rows } = diagonalise(n, matrix, n, vectors);
    return { values, vectors: readRows(n, vectors, rows) };
  });
}

/** B must be positive definite. The vectors are B-orthonormal. */
export function generalisedEigen(n: number, a: Float64Array, b: Float64Array): Eigensystem {
  return heap.scope(() => {
    const [work, factor] = [stored(a, n, n), stored(b, n, n)];
    if (!cholesky(factor)) throw new RangeError('The second matrix of the eigenproblem is not positive definite.');
    solveLower(factor, work);
    const reduced = transpose(work);
    solveLower(factor, reduced);

    const vectors = blockAt(allocIdentity(n), n, n);
    const { values, rows } = diagonalise(n, reduced.address, n, vectors.address);
    solveLowerTransposed(factor, transpose(vectors, work));
    return { values, vectors: readRows(n, transpose(work, vectors).address, rows) };
  });
}
