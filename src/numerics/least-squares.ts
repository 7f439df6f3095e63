/** Least squares by Householder QR with scaled and pivoted columns, which reveals the rank (Businger and Golub 1965). */
import { allocateRaw } from './block';
import { addScaled, dot, scale, transpose } from './dense';
import { heap } from './heap';
import { type Matrix, toBlock, transposed, zeros } from './matrix';

export interface LeastSquaresOptions {
  /** A column counts as dependent once the others leave less than this share of its length. */
  tolerance?: number;
  /** Turn it off where the columns are on one scale already, so that a column of mere round-off stays negligible. */
  scaleColumns?: boolean;
}

export interface LeastSquares {
  /** One column for each right-hand side. The unknowns of dependent columns are zero. */
  solution: Matrix;
  rank: number;
  /** The first pivot over the last that was kept: an estimate from below, for the scaled and independent columns. */
  condition: number;
  /** ‖Ax − b‖ for each right-hand side. */
  residuals: Float64Array;
}

const TOLERANCE = 1e-13;
/** A squared length that has shrunk by this much through subtraction is summed afresh. */
const STALE = 1e-6;

/** Lives on the heap, so make it and use it within one `heap.scope`. Each column is stored as one run. */
class PivotedQr {
  readonly order: number[];
  readonly scales: Float64Array;
  /** The diagonal of R, as long as the rank. */
  readonly pivots: number[] = [];
  readonly rows: number;
  private readonly address: number;

  constructor(matrix: Matrix, { tolerance = TOLERANCE, scaleColumns = true }: LeastSquaresOptions) {
    const { rows, columns } = matrix;
    this.rows = rows;
    this.address = storeByColumn(matrix);
    this.order = Array.from({ length: columns }, (_, j) => j);
    this.scales = new Float64Array(columns).map((_, j) => (scaleColumns ? 1 / (Math.sqrt(this.tail(j, 0)) || 1) : 1));
    for (let j = 0; j < columns; j++) scale(rows, this.scales[j], this.column(j));
    const squares = this.scales.map((_, j) => this.tail(j, 0));
    if (!squares.every(Number.isFinite)) throw new RangeError('The matrix has an entry that is not finite.');
    const summed = squares.slice();
    for (let k = 0; k < Math.min(rows, columns); k++) {
      const { order } = this;
      let best = k;
      for (let j = k + 1; j < columns; j++) if (squares[order[j]] > squares[order[best]]) best = j;
      [order[k], order[best]] = [order[best], order[k]];
      const length = Math.sqrt(this.tail(order[k], k));
      if (length <= tolerance * Math.abs(this.pivots[0] ?? 0)) break;
      this.makeReflector(k, length);
      for (const j of order.slice(k + 1)) {
        this.reflect(k, this.column(j));
        squares[j] -= heap.f64[this.column(j) + k] ** 2;
        if (squares[j] < STALE * summed[j]) squares[j] = summed[j] = this.tail(j, k + 1);
      }
    }
  }

  private column(j: number): number {
    return this.address + j * this.rows;
  }

  /** The squared length of column j from a row down. */
  private tail(j: number, row: number): number {
    return dot(this.rows - row, this.column(j) + row, this.column(j) + row);
  }

  /** Leaves v, of the reflection I − vvᵀ, in the place of the column that it clears. */
  private makeReflector(k: number, length: number): void {
    const v = this.column(this.order[k]) + k;
    const pivot = heap.f64[v] > 0 ? -length : length;
    heap.f64[v] -= pivot;
    scale(this.rows - k, 1 / Math.sqrt(length * Math.abs(heap.f64[v])), v);
    this.pivots.push(pivot);
  }

  reflect(k: number, vector: number): void {
    const v = this.column(this.order[k]) + k;
    addScaled(this.rows - k, -dot(this.rows - k, v, vector + k), v, vector + k);
  }

  /** Overwrites the head of the vector with R⁻¹ times it. */
  backSubstitute(vector: number): void {
    for (let k = this.pivots.length - 1; k >= 0; k--) {
      heap.f64[vector + k] /= this.pivots[k];
      addScaled(k, -heap.f64[vector + k], this.column(this.order[k]), vector);
    }
  }

  /** Overwrites the head of the vector with R⁻ᵀ times it. */
  forwardSubstitute(vector: number): void {
    this.pivots.forEach((pivot, k) => {
      heap.f64[vector + k] = (heap.f64[vector + k] - dot(k, this.column(this.order[k]), vector)) / pivot;
    });
  }

  /** Overwrites the vector with Q times it. */
  applyQ(vector: number): void {
    for (let k = this.pivots.length - 1; k >= 0; k--) this.reflect(k, vector);
  }

  get condition(): number {
    return this.pivots.length > 0 ? Math.abs(this.pivots[0] / this.pivots[this.pivots.length - 1]) : 1;
  }
}

function storeByColumn(matrix: Matrix): number {
  const out = allocateRaw(matrix.columns, matrix.rows);
  return heap.scope(() => transpose(toBlock(matrix), out)).address;
}

/** The X that makes ‖AX − B‖ least, column by column. Throws `RangeError` if A is not finite. */
export function leastSquares(a: Matrix, b: Matrix, options: LeastSquaresOptions = {}): LeastSquares {
  if (a.rows !== b.rows) throw new RangeError(`A matrix of ${a.rows} rows cannot fit one of ${b.rows}.`);
  return heap.scope(() => {
    const qr = new PivotedQr(a, options);
    const rank = qr.pivots.length;
    const sides = storeByColumn(b);
    const solution = zeros(a.columns, b.columns);
    const residuals = new Float64Array(b.columns).map((_, side) => {
      const vector = sides + side * a.rows;
      for (let k = 0; k < rank; k++) qr.reflect(k, vector);
      qr.backSubstitute(vector);
      for (let k = 0; k < rank; k++)
        solution.data[qr.order[k] * b.columns + side] = qr.scales[qr.order[k]] * heap.f64[vector + k];
      return Math.sqrt(dot(a.rows - rank, vector + rank, vector + rank));
    });
    return { solution, rank, condition: qr.condition, residuals };
  });
}

/** The shortest x with Ax = b, for a wide A. Dependent equations are left out, so `rank` says how many are met. */
export function minimumNorm(a: Matrix, b: Float64Array): { solution: Float64Array; rank: number; condition: number } {
  return heap.scope(() => {
    const qr = new PivotedQr(transposed(a), {});
    const rank = qr.pivots.length;
    const vector = heap.alloc(a.columns);
    for (let k = 0; k < rank; k++) heap.f64[vector + k] = qr.scales[qr.order[k]] * b[qr.order[k]];
    qr.forwardSubstitute(vector);
    qr.applyQ(vector);
    return { solution: heap.f64.slice(vector, vector + a.columns), rank, condition: qr.condition };
  });
}

/** Orthonormal columns that span those of A, as many as its rank. */
export function orthonormalColumns(a: Matrix, options: LeastSquaresOptions = {}): Matrix {
  return heap.scope(() => {
    const qr = new PivotedQr(a, options);
    const rank = qr.pivots.length;
    const q = heap.alloc(rank * a.rows);
    for (let k = 0; k < rank; k++) {
      heap.f64[q + k * a.rows + k] = 1;
      qr.applyQ(q + k * a.rows);
    }
    return transposed({ rows: rank, columns: a.rows, data: heap.f64.slice(q, q + rank * a.rows) });
  });
}
