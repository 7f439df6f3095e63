/** Operations on vectors that live outside the heap. */
import { allocateRaw, type Block, part, read, rowAt, stored } from './block';
import { multiply, multiplyTransposedLeft, multiplyTransposedRight, transpose } from './dense';
import { heap } from './heap';

/** Over the length of `a`. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** y += scale · x */
export function addScaled(y: Float64Array, scale: number, x: Float64Array): Float64Array {
  for (let i = 0; i < y.length; i++) y[i] += scale * x[i];
  return y;
}

export function largestMagnitude(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > largest) largest = Math.abs(values[i]);
  return largest;
}

function storeRows(vectors: Float64Array[]): Block {
  const block = allocateRaw(vectors.length, vectors[0]?.length ?? 0);
  for (let k = 0; k < vectors.length; k++) heap.f64.set(vectors[k], rowAt(block, k));
  return block;
}

/** Views of the `count` rows of a matrix. */
export function rowsOf(matrix: Float64Array, count: number): Float64Array[] {
  const width = matrix.length / count;
  return Array.from({ length: count }, (_, k) => matrix.subarray(k * width, (k + 1) * width));
}

/** The first entry of every vector, then the second, and so on to the `length`. */
export function transposed(vectors: Float64Array[], length: number): Float64Array[] {
  return rowsOf(
    heap.scope(() => read(transpose(storeRows(vectors)))),
    length,
  );
}

/** For each of `a`, its products with all of `b`. */
export const projections = (a: Float64Array[], b: Float64Array[]): Float64Array[] =>
  rowsOf(a.length > 0 ? innerProducts(a, b) : new Float64Array(), a.length);

/** Σₖ amounts[k][i] · vectors[k], for each i below `count`. */
export function mixtures(amounts: Float64Array[], vectors: Float64Array[], count: number): Float64Array[] {
  return rowsOf(
    heap.scope(() => read(multiplyTransposedLeft(storeRows(amounts), storeRows(vectors)))),
    count,
  );
}

/** The matrix of the products a[i] · b[j]. */
export function innerProducts(a: Float64Array[], b: Float64Array[]): Float64Array {
  return heap.scope(() => read(multiplyTransposedRight(storeRows(a), storeRows(b))));
}

/** One combination of the vectors for each row of `weights`. */
export function combinations(weights: Float64Array, vectors: Float64Array[]): Float64Array[] {
  const count = weights.length / vectors.length;
  return heap.scope(() => {
    const out = multiply(stored(weights, count, vectors.length), storeRows(vectors));
    return Array.from({ length: count }, (_, k) => read(part(out, k, 0, 1)));
  });
}
