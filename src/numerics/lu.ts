/** PRA = LU with scaled rows and partial pivoting, blocked so that nearly all the work is matrix products (Golub and Van Loan 2013). */
import { allocateRaw, type Block, blockAt, part, read, rowAt } from './block';
import { addScaled, dot, multiply, scale } from './dense';
import { heap } from './heap';
import type { Matrix } from './matrix';

/** Up to this many columns or rows are eliminated one by one. */
const LEAF = 8;

export class SingularMatrixError extends Error {
  override name = 'SingularMatrixError';
}

/** B ← T⁻¹B for the unit lower or the upper triangle of T. */
function solveTriangle(upper: boolean, t: Block, b: Block): void {
  const n = t.rows;
  if (n > LEAF) {
    const half = n >> 1;
    const [first, size, rest] = upper ? [half, n - half, 0] : [0, half, half];
    const [solved, others] = [part(b, first, 0, size), part(b, rest, 0, n - size)];
    solveTriangle(upper, part(t, first, first, size, size), solved);
    multiply(part(t, rest, first, n - size, size), solved, others, -1);
    solveTriangle(upper, part(t, rest, rest, n - size, n - size), others);
    return;
  }
  for (let step = 0; step < n; step++) {
    const i = upper ? n - 1 - step : step;
    for (let j = upper ? i + 1 : 0; j < (upper ? n : i); j++)
      addScaled(b.columns, -heap.f64[rowAt(t, i) + j], rowAt(b, j), rowAt(b, i));
    if (upper) scale(b.columns, 1 / heap.f64[rowAt(t, i) + i], rowAt(b, i));
  }
}

/** Lives on the heap, so make it and use it within one `heap.scope`. */
export class LuFactor {
  readonly size: number;
  private readonly address: number;
  private readonly order: Int32Array;
  private readonly rowScales: Float64Array;

  /** Throws `SingularMatrixError` at a pivot that is zero or not finite. */
  constructor({ rows, data }: Matrix) {
    this.size = rows;
    this.address = heap.store(data);
    this.order = Int32Array.from({ length: rows }, (_, i) => i);
    this.rowScales = new Float64Array(rows).map(
      (_, i) => 1 / Math.sqrt(dot(rows, this.address + i * rows, this.address + i * rows)),
    );
    for (let i = 0; i < rows; i++) scale(rows, this.rowScales[i], this.address + i * rows);
    this.eliminate(0, rows, heap.allocRaw(rows));
  }

  /** The smallest pivot over the largest. Near the rounding unit, the matrix is singular for all purposes. */
  get pivotRatio(): number {
    const pivots = Array.from(this.order, (_, i) => Math.abs(heap.f64[this.address + i * (this.size + 1)]));
    return Math.min(...pivots) / Math.max(...pivots);
  }

  private eliminateColumn(column: number, end: number, spare: number): void {
    const { size: n, address: a, order } = this;
    const { f64 } = heap;
    let best = column;
    for (let i = column + 1; i < n; i++)
      if (Math.abs(f64[a + i * n + column]) > Math.abs(f64[a + best * n + column])) best = i;
    const pivot = f64[a + best * n + column];
    if (pivot === 0 || !Number.isFinite(pivot))
      throw new SingularMatrixError(`The matrix is singular at column ${column}.`);
    const top = a + column * n;
    if (best !== column) {
      f64
        .copyWithin(spare, top, top + n)
        .copyWithin(top, a + best * n, a + best * n + n)
        .copyWithin(a + best * n, spare, spare + n);
      [order[column], order[best]] = [order[best], order[column]];
    }
    for (let row = top + n; row < a + n * n; row += n) {
      const factor = f64[row + column] / pivot;
      f64[row + column] = factor;
      for (let j = column + 1; j < end; j++) f64[row + j] -= factor * f64[top + j];
    }
  }

  private eliminate(first: number, end: number, spare: number): void {
    if (end - first <= LEAF) {
      for (let column = first; column < end; column++) this.eliminateColumn(column, end, spare);
      return;
    }
    const [a, middle] = [blockAt(this.address, this.size, this.size), (first + end) >> 1];
    const done = middle - first;
    const right = part(a, first, middle, done, end - middle);
    this.eliminate(first, middle, spare);
    solveTriangle(false, part(a, first, first, done, done), right);
    const below = part(a, middle, 0);
    multiply(part(below, 0, first, below.rows, done), right, part(below, 0, middle, below.rows, end - middle), -1);
    this.eliminate(middle, end, spare);
  }

  /** A⁻¹B */
  solveMatrix({ rows, columns, data }: Matrix): Matrix {
    return heap.scope(() => {
      const b = allocateRaw(rows, columns);
      const { f64 } = heap;
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < columns; j++)
          f64[rowAt(b, i) + j] = this.rowScales[this.order[i]] * data[this.order[i] * columns + j];
      }
      for (const upper of [false, true]) solveTriangle(upper, blockAt(this.address, rows, rows), b);
      return { rows, columns, data: read(b) };
    });
  }

  solve(vector: Float64Array): Float64Array {
    return this.solveMatrix({ rows: vector.length, columns: 1, data: vector }).data;
  }
}

/** A⁻¹B, with the heap left as it was. */
export function solveDense(a: Matrix, b: Matrix): Matrix {
  return heap.scope(() => new LuFactor(a).solveMatrix(b));
}
