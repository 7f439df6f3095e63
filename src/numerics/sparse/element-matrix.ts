// A = Σₑ Pₑᵀ Aₑ Pₑ: a symmetric matrix kept as its dense element blocks, and never assembled.
import { type Block, blockAt, read, stored } from '../block';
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
  /** Makes a block whose address is 0 on top of the heap, and gives its address. Such a matrix can be factorised, but not applied. */
  make?(element: number): number;
  /** The share by which its diagonal has been made larger. */
  excess?: number;
}

export const blockOf = ({ blocks, orders, make }: ElementMatrix, e: number): Block =>
  blockAt(blocks[e] || (make && orders[e] ? make(e) : 0), orders[e], orders[e]);

/** The matrix with its diagonal larger by a share. */
export function withStifferDiagonal(matrix: ElementMatrix, share: number): ElementMatrix {
  const make = (e: number): number => {
    const { address, rows } = stored(read(blockOf(matrix, e)), matrix.orders[e]);
    for (let i = 0; i < rows; i++) heap.f64[address + i * (rows + 1)] *= 1 + share;
    return address;
  };
  return { ...matrix, blocks: new Int32Array(matrix.blocks.length), make, excess: (matrix.excess ?? 0) + share };
}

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
