import { heap } from './heap';

/** A row-major matrix in the heap: entry (i, j) is heap.f64[address + i · stride + j]. */
export interface Block {
  address: number;
  rows: number;
  columns: number;
  stride: number;
}

export function blockAt(address: number, rows: number, columns: number, stride = columns): Block {
  return { address, rows, columns, stride };
}

/** Zeroed. */
export const allocate = (rows: number, columns: number): Block => blockAt(heap.alloc(rows * columns), rows, columns);

export const allocateRaw = (rows: number, columns: number): Block =>
  blockAt(heap.allocRaw(rows * columns), rows, columns);

/** A copy of row-major values, as one column unless their shape is given. */
export function stored(values: ArrayLike<number>, rows = values.length, columns = values.length / rows): Block {
  return blockAt(heap.store(values), rows, columns);
}

/** A copy of a block whose rows follow one another without gaps. */
export const read = ({ address, rows, columns }: Block): Float64Array =>
  heap.f64.slice(address, address + rows * columns);

/** The address of a row. */
export const rowAt = ({ address, stride }: Block, row: number): number => address + row * stride;

/** A view from the given row and column, to the end unless its shape is given. */
export function part(
  block: Block,
  row: number,
  column: number,
  rows = block.rows - row,
  columns = block.columns - column,
): Block {
  return blockAt(rowAt(block, row) + column, rows, columns, block.stride);
}

/** A view of the rows first, first + step, … */
export function everyRow(block: Block, first: number, step: number): Block {
  return blockAt(rowAt(block, first), block.rows / step, block.columns, step * block.stride);
}
