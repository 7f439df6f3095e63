import { heap } from '../heap';
import { kernels } from '../kernels';
import type { Symbolic } from './symbolic';

/** The number of vectors that the sparse kernels treat at once, interleaved in a bundle. */
export const LANES = 4;

/** A symbolic analysis copied to the arena, where the kernels can read it. */
export class Layout {
  readonly size: number;
  /** Of the record that `Layout` in `kernels/assembly/layout.ts` reads. */
  readonly address: number;

  constructor(symbolic: Symbolic) {
    const { size, start } = symbolic.pattern;
    const lists = [
      symbolic.fronts,
      symbolic.indices,
      symbolic.nextElement,
      start,
      symbolic.elementPositions,
      symbolic.positions,
    ];
    this.size = size;
    this.address = heap.storeIntegers([size, symbolic.frontCount, start.length - 1, ...lists.map(heap.storeIntegers)]);
  }

  /** A zeroed bundle: one row for each position, and a spare one for held unknowns. */
  allocBundle(): number {
    return heap.alloc(LANES * (this.size + 1));
  }

  fillLane(bundle: number, lane: number, vector: Float64Array): void {
    if (vector.length !== this.size) {
      throw new RangeError(`A vector of ${vector.length} entries does not fit ${this.size} unknowns.`);
    }
    heap.scope(() => kernels.fillLane(this.address, heap.store(vector), bundle + lane));
  }

  readLane(bundle: number, lane: number, scale = 1): Float64Array {
    return heap.scope(() => {
      const vector = heap.allocRaw(this.size);
      kernels.readLane(this.address, bundle + lane, scale, vector);
      return heap.f64.slice(vector, vector + this.size);
    });
  }
}
