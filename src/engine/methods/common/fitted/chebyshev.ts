/** Chebyshev series on [−1, 1], as lists of coefficients. */
import { type Matrix, tabulate } from '../../../../numerics/matrix';

/** The zeros of Tₙ, falling. */
export const chebyshevNodes = (n: number): number[] =>
  Array.from({ length: n }, (_, i) => Math.cos(((2 * i + 1) * Math.PI) / (2 * n)));

/** Takes values at the n nodes to the series through them. Column j is the series of Lagrange polynomial j. */
export const chebyshevTransform = (n: number): Matrix =>
  tabulate(n, n, (k, j) => ((k === 0 ? 1 : 2) / n) * Math.cos((k * (2 * j + 1) * Math.PI) / (2 * n)));

/** Entry [d][k] is derivative d of Tₖ at x. */
export function chebyshevDerivatives(count: number, x: number, order: number): Float64Array[] {
  const table: Float64Array[] = [];
  for (let d = 0; d <= order; d++) {
    const row = new Float64Array(count);
    row[0] = d === 0 ? 1 : 0;
    row[1] = d === 0 ? x : Number(d === 1);
    for (let k = 2; k < count; k++)
      row[k] = 2 * x * row[k - 1] - row[k - 2] + (d > 0 ? 2 * d * table[d - 1][k - 1] : 0);
    table.push(row);
  }
  return table;
}

/** The integral from 0. */
export function integrateSeries(series: number[]): number[] {
  const integral = Array.from({ length: series.length + 1 }, (_, k) =>
    k === 0 ? 0 : ((k === 1 ? 2 : 1) * series[k - 1] - (series[k + 1] ?? 0)) / (2 * k),
  );
  for (let k = 2; k < integral.length; k += 2) integral[0] += k % 4 === 2 ? integral[k] : -integral[k];
  return integral;
}

/** Row k holds the coefficients of 1, x, x², … in Tₖ(shift + stretch · x). */
export function chebyshevPowers(count: number, shift: number, stretch: number): Matrix {
  const table = tabulate(count, count, (k, i) => Number(k + i === 0));
  const entry = (k: number, i: number): number => (k < 0 || i < 0 ? 0 : table.data[k * count + i]);
  for (let k = 1; k < count; k++) {
    for (let i = 0; i <= k; i++) {
      const times = shift * entry(k - 1, i) + stretch * entry(k - 1, i - 1);
      table.data[k * count + i] = (k === 1 ? 1 : 2) * times - entry(k - 2, i);
    }
  }
  return table;
}
