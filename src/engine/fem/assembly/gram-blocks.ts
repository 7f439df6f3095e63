import { allocate, type Block, part, rowAt } from '../../../numerics/block';
import { gram } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { ElementMatrix } from '../../../numerics/sparse';
import type { Elements } from './system';

/** Rows whose Gram matrix is an element's block. They span the first `order` columns of its layout. */
export interface GramRows {
  order: number;
  rows: number;
  /** As for `gramByBands`. */
  bands?: number[];
  /** Fills rows that start as zeros, the extras included. */
  write(out: Block): void;
}

function isZero(block: Block, column: number): boolean {
  const { f64 } = heap;
  for (let row = 0; row < block.rows; row++) if (f64[rowAt(block, row) + column] !== 0) return false;
  return true;
}

/** C += AᵀA. The rows from each of `starts` to the next draw on a few fields, so they skip the zeros on either side. */
export function gramByBands(a: Block, starts: number[], c = allocate(a.columns, a.columns)): Block {
  for (let k = 0; k < starts.length; k++) {
    const band = part(a, starts[k], 0, (starts[k + 1] ?? a.rows) - starts[k]);
    let from = 0;
    let to = a.columns;
    while (from < to && isZero(band, to - 1)) to--;
    while (from < to && isZero(band, from)) from++;
    if (from < to) gram(part(band, 0, from, band.rows, to - from), part(c, from, from, to - from, to - from));
  }
  return c;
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
    const { order, rows, bands = [0] } = factor;
    orders[e] = order;
    const block = allocate(order, order);
    const mark = heap.mark();
    const out = allocate(rows, order);
    factor.write(out);
    blocks[e] = gramByBands(out, bands, block).address;
    heap.release(mark);
  }
  return { pattern, blocks, orders };
}
