/** Operations on vectors that live outside the heap. */
import { multiply, multiplyTransposedRight } from './dense';
import { heap } from './heap';

export function dot(a: Float64Array, b: Float64Array): number {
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

function storeRows(vectors: Float64Array[]): number {
  const { length } = vectors[0];
  const address = heap.allocRaw(vectors.length * length);
  for (let k = 0; k < vectors.length; k++) heap.f64.set(vectors[k], address + k * length);
  return address;
}

/** The matrix of the products a[i] · b[j]. */
export function innerProducts(a: Float64Array[], b: Float64Array[]): Float64Array {
  const { length } = a[0];
  return heap.scope(() => {
    const out = heap.alloc(a.length * b.length);
    multiplyTransposedRight(a.length, b.length, length, 1, storeRows(a), length, storeRows(b), length, out, b.length);
    return heap.f64.slice(out, out + a.length * b.length);
  });
}

/** One combination of the vectors for each row of `weights`. */
export function combinations(weights: Float64Array, vectors: Float64Array[]): Float64Array[] {
  const [count, { length }] = [weights.length / vectors.length, vectors[0]];
  return heap.scope(() => {
    const out = heap.alloc(count * length);
    multiply(
      count,
      length,
      vectors.length,
      1,
      heap.store(weights),
      vectors.length,
      storeRows(vectors),
      length,
      out,
      length,
    );
    return Array.from({ length: count }, (_, k) => heap.f64.slice(out + k * length, out + (k + 1) * length));
  });
}
