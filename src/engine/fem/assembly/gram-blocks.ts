import { gram } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { ElementMatrix } from '../../../numerics/sparse';
import type { Block } from '../element/view';
import type { Elements } from './system';

/** Rows whose Gram matrix is an element's block. They span the first `order` columns of its layout. */
export interface GramRows {
  order: number;
  rows: number;
  /** Fills rows that start as zeros, the extras included. */
  write(out: Block): void;
}

export function gramMatrix({ pattern, views }: Elements, rowsOf: (element: number) => GramRows | null): ElementMatrix {
  const [blocks, orders] = [new Int32Array(views.length), new Int32Array(views.length)];
  for (let e = 0; e < views.length; e++) {
    const factor = rowsOf(e);
    if (!factor) continue;
    const { order, rows } = factor;
    orders[e] = order;
    blocks[e] = heap.alloc(order * order);
    const mark = heap.mark();
    const address = heap.alloc(rows * order);
    factor.write({ address, stride: order });
    gram(order, rows, 1, address, order, blocks[e], order);
    heap.release(mark);
  }
  return { pattern, blocks, orders };
}

export function groupBy<T>(items: T[], keyOf: (item: T) => number): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
