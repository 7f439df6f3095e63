// Dense algebra on row-major matrices in the heap, after the BLAS (Dongarra, Du Croz, Hammarling and Duff, 1990).
// A matrix is an address and a leading dimension: entry (i, j) is heap.f64[a + i·lda + j].
import { heap } from './heap';
import { kernels } from './kernels';

/** C (m × n) += alpha · A · B, where A is m × k and B is k × n. */
export function multiply(
  m: number,
  n: number,
  k: number,
  alpha: number,
  a: number,
  lda: number,
  b: number,
  ldb: number,
  c: number,
  ldc: number,
): void {
  kernels.product(m, n, k, alpha, a, lda, 1, b, ldb, 1, c, ldc, false);
}

/** C (m × n) += alpha · Aᵀ · B, where A is k × m and B is k × n. */
export function multiplyTransposedLeft(
  m: number,
  n: number,
  k: number,
  alpha: number,
  a: number,
  lda: number,
  b: number,
  ldb: number,
  c: number,
  ldc: number,
): void {
  kernels.product(m, n, k, alpha, a, 1, lda, b, ldb, 1, c, ldc, false);
}

/** C (m × n) += alpha · A · Bᵀ, where A is m × k and B is n × k. */
export function multiplyTransposedRight(
  m: number,
  n: number,
  k: number,
  alpha: number,
  a: number,
  lda: number,
  b: number,
  ldb: number,
  c: number,
  ldc: number,
): void {
  kernels.product(m, n, k, alpha, a, lda, 1, b, 1, ldb, c, ldc, false);
}

/** C (n × n) += alpha · SᵀS, where S is k × n. C is symmetric on entry and on exit. */
export function gram(n: number, k: number, alpha: number, s: number, lds: number, c: number, ldc: number): void {
  kernels.product(n, n, k, alpha, s, 1, lds, s, lds, 1, c, ldc, true);
  kernels.mirror(n, c, ldc);
}

/**
 * A = LLᵀ in place: reads the upper triangle, and leaves L in the lower and Lᵀ in the upper.
 * Returns false, with A spoilt, if it is not positive definite.
 */
export function cholesky(n: number, a: number, lda: number): boolean {
  const mark = heap.mark();
  const definite = kernels.choleskyUpper(n, a, lda, heap.allocRaw(n)) !== 0;
  heap.release(mark);
  if (definite) kernels.mirror(n, a, lda);
  return definite;
}

/** B (n × columns) ← L⁻¹B */
export function solveLower(n: number, columns: number, l: number, ldl: number, b: number, ldb: number): void {
  kernels.solveLower(n, columns, l, ldl, b, ldb);
}

/** B (n × columns) ← L⁻ᵀB */
export function solveLowerTransposed(n: number, columns: number, l: number, ldl: number, b: number, ldb: number): void {
  kernels.solveLowerTransposed(n, columns, l, ldl, b, ldb);
}

/** out (rows × columns) = Σ weights[i] · the matrix at sources[i]. */
export function combine(
  rows: number,
  columns: number,
  sources: ArrayLike<number>,
  weights: ArrayLike<number>,
  lds: number,
  out: number,
  ldo: number,
): void {
  const count = sources.length;
  const mark = heap.mark();
  const factors = heap.allocRaw(2 * count);
  const { f64, i32 } = heap;
  // So few values are copied faster by a loop than by `set`.
  for (let k = 0; k < count; k++) {
    f64[factors + k] = weights[k];
    i32[2 * (factors + count) + k] = sources[k];
  }
  kernels.combine(rows, columns, count, factors + count, factors, 0, lds, out, ldo);
  heap.release(mark);
}

/**
 * Several combinations of the same matrices, interleaved: row i · count + c of out is row i of the one whose weights,
 * each times `scale`, start at weights[first + c · sources.length].
 */
export function combineEach(
  rows: number,
  columns: number,
  sources: number[],
  lds: number,
  weights: ArrayLike<number>,
  first: number,
  count: number,
  scale: number,
  out: number,
  ldo: number,
): void {
  const tables = sources.length;
  const mark = heap.mark();
  const list = heap.allocRaw((count + 1) * tables);
  const { f64, i32 } = heap;
  for (let k = 0; k < tables; k++) i32[2 * list + k] = sources[k];
  for (let k = 0; k < count * tables; k++) f64[list + tables + k] = scale * weights[first + k];
  for (let c = 0; c < count; c++)
    kernels.combine(rows, columns, tables, list, list + (c + 1) * tables, 0, lds, out + c * ldo, count * ldo);
  heap.release(mark);
}

/** Row i of out = Σₖ heap.f64[weights + i · ldw + k] · row i of the matrix at sources[k]. */
export function combineByRow(
  rows: number,
  columns: number,
  sources: ArrayLike<number>,
  lds: number,
  weights: number,
  ldw: number,
  out: number,
  ldo: number,
): void {
  const mark = heap.mark();
  kernels.combine(rows, columns, sources.length, heap.storeIntegers(sources), weights, ldw, lds, out, ldo);
  heap.release(mark);
}

/** out (columns × rows) = Aᵀ, where the two do not overlap. */
export function transpose(rows: number, columns: number, a: number, lda: number, out: number, ldo: number): void {
  kernels.transpose(rows, columns, a, lda, out, ldo);
}

/** y += alpha · x */
export function addScaled(n: number, alpha: number, x: number, y: number): void {
  kernels.addScaled(n, alpha, x, y);
}

/** x ← alpha · x */
export function scale(n: number, alpha: number, x: number): void {
  kernels.scale(n, alpha, x);
}

export function dot(n: number, x: number, y: number): number {
  return kernels.dot(n, x, y);
}

/** Row r of out (runs × count) += the sums of squares, by column, of the next (r + 1) · width rows of A. */
export function addSquaresByRun(runs: number, width: number, count: number, a: number, out: number): void {
  kernels.addSquaresByRun(runs, width, count, a, out);
}
