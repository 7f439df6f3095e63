import { allocate, type Block } from '../../../numerics/block';
import { gram } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { ElementMatrix } from '../../../numerics/sparse';
import type { Elements } from './system';

/** Rows whose Gram matrix is an element's block. They span the first `order` columns of its layout. */
export interface GramRows {
  order: number;
  rows: number;
  /** Fills rows that start as zeros, the extras included. */
  write(out: Block): void;
}

/** Twins share a block if both are `plain`, which says that their rows depend only on their shape and section. */
export function gramMatrix(
  { pattern, views, twins }: Elements,
  rowsOf: (element: number) => GramRows | null,
  plain?: (element: number) => boolean,
): ElementMatrix {
  const [blocks, orders] = [new Int32Array(views.length), new Int32Array(views.length)];
  for (let e = 0; e < views.length; e++) {
    const twin = twins[e];
    if (twin !== e && plain?.(e) && plain(twin)) {
      blocks[e] = blocks[twin];
      orders[e] = orders[twin];
      continue;
    }
    const factor = rowsOf(e);
    if (!factor) continue;
    const { order, rows } = factor;
    orders[e] = order;
    const block = allocate(order, order);
    const mark = heap.mark();
    const out = allocate(rows, order);
    factor.write(out);
    blocks[e] = gram(out, block).address;
    heap.release(mark);
  }
  return { pattern, blocks, orders };
}
