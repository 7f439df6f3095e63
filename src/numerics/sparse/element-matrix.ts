// A = Σₑ Pₑᵀ Aₑ Pₑ: a symmetric matrix kept as its dense element blocks, and never assembled.
import { type Block, blockAt } from '../block';
import { heap } from '../heap';
import { kernels } from '../kernels';

export interface ElementPattern {
  /** The number of unknowns. */
  size: number;
  /** Element e has unknowns[start[e]] up to, but not including, unknowns[start[e + 1]]. */
  start: Int32Array;
  /** None repeats within an element. −1 is a held unknown, whose row and column are skipped. */
  unknowns: Int32Array;
}

export interface ElementMatrix {
  pattern: ElementPattern;
  /** The heap address of each element's full, symmetric, row-major block. Elements may share one. */
  blocks: Int32Array;
  /** Block e is orders[e] × orders[e], possibly empty, and acts on the element's leading unknowns. */
  orders: Int32Array;
}

export const blockOf = ({ blocks, orders }: ElementMatrix, e: number): Block =>
  blockAt(blocks[e], orders[e], orders[e]);

export function largestOrder(matrix: ElementMatrix): number {
  return matrix.orders.reduce((largest, order) => Math.max(largest, order), 0);
}

/** A · x */
export function applyMatrix(matrix: ElementMatrix, x: Float64Array): Float64Array {
  const { size, start, unknowns } = matrix.pattern;
  if (x.length !== size) throw new RangeError(`A vector of ${x.length} entries does not fit ${size} unknowns.`);
  return heap.scope(() => {
    // Each vector follows a zeroed pair, where the held unknowns' index of −1 lands.
    heap.alloc(2);
    const input = heap.store(x);
    const output = heap.alloc(size + 2) + 2;
    kernels.multiplyVector(
      start.length - 1,
      heap.storeIntegers(start),
      heap.storeIntegers(unknowns),
      heap.storeIntegers(matrix.blocks),
      heap.storeIntegers(matrix.orders),
      input,
      output,
      heap.allocRaw(largestOrder(matrix)),
    );
    return heap.f64.slice(output, output + size);
  });
}
