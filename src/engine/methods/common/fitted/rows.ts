import type { Point } from '../../../../model/types';
import { type Matrix, product, rowOf, tabulate, zeros } from '../../../../numerics/matrix';
import { degreeOf, monomialRow, type Polynomial, termCount } from '../polynomial';

/** An operator at a point, times a factor. */
export interface Row {
  at: Point;
  operator: ArrayLike<number>;
  factor?: number;
}

/** Rows are tabulated this many at a time, which bounds the memory that high degrees take. */
const BATCH = 256;

/** What each row makes of each polynomial. */
export function applyRows(rows: Row[], polynomials: Polynomial[]): Matrix {
  const degree = Math.max(...polynomials.map(degreeOf));
  const coefficients = tabulate(termCount(degree), polynomials.length, (term, k) => polynomials[k][term] ?? 0);
  const result = zeros(rows.length, polynomials.length);
  for (let first = 0; first < rows.length; first += BATCH) {
    const batch = rows.slice(first, first + BATCH);
    const monomials = zeros(batch.length, coefficients.rows);
    batch.forEach(({ at, operator, factor = 1 }, i) => {
      const weighted = Array.from(operator, (entry) => factor * entry);
      rowOf(monomials, i).set(monomialRow(degree, ...at, weighted));
    });
    result.data.set(product(monomials, coefficients).data, first * polynomials.length);
  }
  return result;
}
