// Dense algebra on blocks of the heap, after the BLAS (Dongarra, Du Croz, Hammarling and Duff, 1990).
// A product adds to C, which is a new block of zeros unless it is given, and returns it. A vector is a length and an address.
import { allocate, allocateRaw, type Block } from './block';
import { heap } from './heap';
import { kernels } from './kernels';

/** The kernels check nothing, and would write over whatever lies next in the heap. */
function requireShape(block: Block, rows: number, columns: number): void {
  if (block.rows !== rows || block.columns !== columns)
    throw new RangeError(`A block of ${block.rows} × ${block.columns} stands where one of ${rows} × ${columns} must.`);
}

/** C += alpha · A · B */
export function multiply(a: Block, b: Block, c = allocate(a.rows, b.columns), alpha = 1): Block {
  requireShape(a, c.rows, b.rows);
  requireShape(b, a.columns, c.columns);
  kernels.product(
    c.rows,
    c.columns,
    b.rows,
    alpha,
    a.address,
    a.stride,
    1,
    b.address,
    b.stride,
    1,
    c.address,
    c.stride,
    false,
  );
  return c;
}

/** C += alpha · Aᵀ · B */
export function multiplyTransposedLeft(a: Block, b: Block, c = allocate(a.columns, b.columns), alpha = 1): Block {
  requireShape(a, b.rows, c.rows);
  requireShape(b, a.rows, c.columns);
  kernels.product(
    c.rows,
    c.columns,
    b.rows,
    alpha,
    a.address,
    1,
    a.stride,
    b.address,
    b.stride,
    1,
    c.address,
    c.stride,
    false,
  );
  return c;
}

/** C += alpha · A · Bᵀ */
export function multiplyTransposedRight(a: Block, b: Block, c = allocate(a.rows, b.rows), alpha = 1): Block {
  requireShape(a, c.rows, b.columns);
  requireShape(b, c.columns, a.columns);
  kernels.product(
    c.rows,
    c.columns,
    b.columns,
    alpha,
    a.address,
    a.stride,
    1,
    b.address,
    1,
    b.stride,
    c.address,
    c.stride,
    false,
  );
  return c;
}

/** C += alpha · SᵀS. C is symmetric on entry and on exit. */
export function gram({ address, rows, columns: n, stride }: Block, c = allocate(n, n), alpha = 1): Block {
  requireShape(c, n, n);
  kernels.product(n, n, rows, alpha, address, 1, stride, address, stride, 1, c.address, c.stride, true);
  kernels.mirror(n, c.address, c.stride);
  return c;
}

/**
 * A = LLᵀ in place: reads the upper triangle, and leaves L in the lower and Lᵀ in the upper.
 * Returns false, with A spoilt, if it is not positive definite.
 */
export function cholesky({ address, rows, stride }: Block): boolean {
  const definite = heap.scope(() => kernels.choleskyUpper(rows, address, stride, heap.allocRaw(rows)) !== 0);
  if (definite) kernels.mirror(rows, address, stride);
  return definite;
}

/** B ← L⁻¹B, in as many rows of B as L has. */
export function solveLower(l: Block, b: Block): void {
  kernels.solveLower(l.rows, b.columns, l.address, l.stride, b.address, b.stride);
}

/** B ← L⁻ᵀB, likewise. */
export function solveLowerTransposed(l: Block, b: Block): void {
  kernels.solveLowerTransposed(l.rows, b.columns, l.address, l.stride, b.address, b.stride);
}

/**
 * Writes combinations of blocks of one shape and stride to the top left of `out`. `weights` holds the factors of each
 * combination in turn, and their rows are interleaved: row i of combination c becomes row i · count + c.
 */
export function combine(sources: Block[], weights: ArrayLike<number>, out: Block, scale = 1): void {
  const { rows, columns, stride } = sources[0];
  const tables = sources.length;
  const count = weights.length / tables;
  const mark = heap.mark();
  const list = heap.allocRaw((count + 1) * tables);
  const { f64, i32 } = heap;
  // So few values are copied faster by a loop than by `set`.
  for (let k = 0; k < tables; k++) i32[2 * list + k] = sources[k].address;
  for (let k = 0; k < count * tables; k++) f64[list + tables + k] = scale * weights[k];
  for (let c = 0, first = out.address; c < count; c++, first += out.stride)
    kernels.combine(rows, columns, tables, list, list + (c + 1) * tables, 0, stride, first, count * out.stride);
  heap.release(mark);
}

/** Row i of out = Σₖ weights(i, k) · row i of sources[k]. */
export function combineByRow(sources: Block[], weights: Block, out: Block): void {
  const { columns, stride } = sources[0];
  requireShape(weights, out.rows, sources.length);
  const mark = heap.mark();
  const list = heap.storeIntegers(sources.map(({ address }) => address));
  kernels.combine(
    out.rows,
    columns,
    sources.length,
    list,
    weights.address,
    weights.stride,
    stride,
    out.address,
    out.stride,
  );
  heap.release(mark);
}

/** out = Aᵀ, where the two do not overlap. */
export function transpose(a: Block, out = allocateRaw(a.columns, a.rows)): Block {
  requireShape(out, a.columns, a.rows);
  kernels.transpose(a.rows, a.columns, a.address, a.stride, out.address, out.stride);
  return out;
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

/** Row r of out += the sums of squares, by column, of the next (r + 1) · width rows of A. Neither has gaps. */
export function addSquaresByRun(a: Block, width: number, out: Block): void {
  kernels.addSquaresByRun(out.rows, width, out.columns, a.address, out.address);
}
