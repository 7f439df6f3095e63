/** PRA = LU with scaled rows and partial pivoting, blocked so that nearly all the work is matrix products (Golub and Van Loan 2013). */
import { addScaled, dot, multiply, scale } from './dense';
import { heap } from './heap';
import type { Matrix } from './matrix';

/** Up to this many columns or rows are eliminated one by one. */
const LEAF = 8;

export class SingularMatrixError extends Error {
  override name = 'SingularMatrixError';
}

/** B ← T⁻¹B for the unit lower or the upper triangle T, of order n, of a matrix with the given stride. */
function solveTriangle(
  upper: boolean,
  n: number,
  t: number,
  stride: number,
  columns: number,
  b: number,
  ldb: number,
): void {
  if (n > LEAF) {
    const half = n >> 1;
    const [lower, rest] = [t + half * (stride + 1), b + half * ldb];
    if (upper) {
      solveTriangle(true, n - half, lower, stride, columns, rest, ldb);
      multiply(half, columns, n - half, -1, t + half, stride, rest, ldb, b, ldb);
      solveTriangle(true, half, t, stride, columns, b, ldb);
    } else {
      solveTriangle(false, half, t, stride, columns, b, ldb);
      multiply(n - half, columns, half, -1, t + half * stride, stride, b, ldb, rest, ldb);
      solveTriangle(false, n - half, lower, stride, columns, rest, ldb);
    }
    return;
  }
  for (let step = 0; step < n; step++) {
    const i = upper ? n - 1 - step : step;
    for (let j = upper ? i + 1 : 0; j < (upper ? n : i); j++)
      addScaled(columns, -heap.f64[t + i * stride + j], b + j * ldb, b + i * ldb);
    if (upper) scale(columns, 1 / heap.f64[t + i * (stride + 1)], b + i * ldb);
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
    const { size: n, address: a } = this;
    if (end - first <= LEAF) {
      for (let column = first; column < end; column++) this.eliminateColumn(column, end, spare);
      return;
    }
    const middle = (first + end) >> 1;
    const right = a + first * n + middle;
    this.eliminate(first, middle, spare);
    solveTriangle(false, middle - first, a + first * (n + 1), n, end - middle, right, n);
    multiply(
      n - middle,
      end - middle,
      middle - first,
      -1,
      a + middle * n + first,
      n,
      right,
      n,
      a + middle * (n + 1),
      n,
    );
    this.eliminate(middle, end, spare);
  }

  /** A⁻¹B */
  solveMatrix({ rows, columns, data }: Matrix): Matrix {
    return heap.scope(() => {
      const b = heap.allocRaw(rows * columns);
      const { f64 } = heap;
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < columns; j++)
          f64[b + i * columns + j] = this.rowScales[this.order[i]] * data[this.order[i] * columns + j];
      }
      solveTriangle(false, rows, this.address, rows, columns, b, columns);
      solveTriangle(true, rows, this.address, rows, columns, b, columns);
      return { rows, columns, data: heap.f64.slice(b, b + rows * columns) };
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
