/** Dense matrices that live outside the heap, for methods that read best as matrix algebra. Products use the kernels. */
import { type Block, read, stored } from './block';
import { multiply } from './dense';
import { heap } from './heap';

/** Row-major. */
export interface Matrix {
  rows: number;
  columns: number;
  data: Float64Array;
}

export function zeros(rows: number, columns: number): Matrix {
  return { rows, columns, data: new Float64Array(rows * columns) };
}

export function tabulate(rows: number, columns: number, entry: (row: number, column: number) => number): Matrix {
  const matrix = zeros(rows, columns);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) matrix.data[i * columns + j] = entry(i, j);
  return matrix;
}

export const identity = (size: number): Matrix => tabulate(size, size, (i, j) => Number(i === j));

/** A view, through which the row can be changed. */
export const rowOf = ({ columns, data }: Matrix, row: number): Float64Array =>
  data.subarray(row * columns, (row + 1) * columns);

export const transposed = ({ rows, columns, data }: Matrix): Matrix =>
  tabulate(columns, rows, (i, j) => data[j * columns + i]);

export function submatrix(
  { columns: stride, data }: Matrix,
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
): Matrix {
  return tabulate(rows.length, columns.length, (i, j) => data[rows[i] * stride + columns[j]]);
}

export const toBlock = ({ rows, columns, data }: Matrix): Block => stored(data, rows, columns);

export function product(a: Matrix, b: Matrix): Matrix {
  return { rows: a.rows, columns: b.columns, data: heap.scope(() => read(multiply(toBlock(a), toBlock(b)))) };
}

export function applyTo(matrix: Matrix, vector: Float64Array): Float64Array {
  return product(matrix, { rows: vector.length, columns: 1, data: vector }).data;
}

/** Adds `matrix` times a number, or with each row times its own number, to `sum`, and returns that. */
export function accumulate(sum: Matrix, scale: number | ArrayLike<number>, { rows, columns, data }: Matrix): Matrix {
  for (let i = 0; i < rows; i++) {
    const factor = typeof scale === 'number' ? scale : scale[i];
    if (factor !== 0) for (let k = i * columns; k < (i + 1) * columns; k++) sum.data[k] += factor * data[k];
  }
  return sum;
}

/** Σ scale · matrix, with scales as in `accumulate`. */
export function combination(...terms: [scale: number | ArrayLike<number>, matrix: Matrix][]): Matrix {
  return terms.reduce(
    (sum, [scale, matrix]) => accumulate(sum, scale, matrix),
    zeros(terms[0][1].rows, terms[0][1].columns),
  );
}

/** Entry (i · b.rows + k, j · b.columns + l) is aᵢⱼ bₖₗ. */
export function kronecker(a: Matrix, b: Matrix): Matrix {
  const result = zeros(a.rows * b.rows, a.columns * b.columns);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++) {
      const factor = a.data[i * a.columns + j];
      for (let k = 0; factor !== 0 && k < b.rows; k++) {
        const start = (i * b.rows + k) * result.columns + j * b.columns;
        for (let l = 0; l < b.columns; l++) result.data[start + l] = factor * b.data[k * b.columns + l];
      }
    }
  }
  return result;
}
