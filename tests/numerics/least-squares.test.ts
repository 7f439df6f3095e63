import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leastSquares, minimumNorm, orthonormalColumns } from '../../src/numerics/least-squares';
import { applyTo, combination, identity, product, tabulate, transposed } from '../../src/numerics/matrix';

const noise = (rows, columns, seed) =>
  tabulate(rows, columns, (i, j) => (43758.5453 * Math.sin(12.9898 * i + 78.233 * j + seed)) % 1);
const largest = ({ data }) => Math.max(0, ...data.map(Math.abs));
const sizes = [fc.integer({ min: 1, max: 12 }), fc.integer({ min: 2, max: 9 }), fc.integer({ min: 1, max: 99 })];

test('the residual is orthogonal to the columns, and as long as reported', () => {
  fc.assert(
    fc.property(...sizes, (columns, extra, seed) => {
      const [a, b] = [noise(columns + extra, columns, seed), noise(columns + extra, 2, seed + 0.5)];
      const { solution, rank, residuals } = leastSquares(a, b);
      const miss = combination([1, product(a, solution)], [-1, b]);
      expect(rank).toBe(columns);
      expect(largest(product(transposed(a), miss))).toBeLessThan(1e-11);
      expect(residuals[1]).toBeCloseTo(Math.hypot(...miss.data.filter((_, k) => k % 2)), 11);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('finds the rank whatever the scale of the columns', () => {
  const low = product(noise(30, 5, 1), noise(5, 9, 2));
  const a = tabulate(30, 9, (i, j) => low.data[9 * i + j] * 1e-6 ** j);
  const { rank, residuals, condition } = leastSquares(a, product(low, noise(9, 1, 3)));
  expect(rank).toBe(5);
  expect(residuals[0]).toBeLessThan(1e-12);
  expect(condition).toBeLessThan(1e3);
  const q = orthonormalColumns(a);
  expect(largest(combination([1, product(transposed(q), q)], [-1, identity(5)]))).toBeLessThan(1e-14);
  expect(largest(combination([1, product(q, product(transposed(q), low))], [-1, low]))).toBeLessThan(1e-12);
});

test('the shortest solution of a wide system lies in the span of its rows', () => {
  const a = noise(7, 12, 4);
  const shortest = applyTo(transposed(a), noise(7, 1, 5).data);
  const { solution } = minimumNorm(a, applyTo(a, shortest));
  for (const [k, value] of shortest.entries()) expect(solution[k]).toBeCloseTo(value, 12);
});

test('refuses a matrix that is not finite', () => {
  expect(() =>
    leastSquares(
      tabulate(2, 1, () => Number.NaN),
      identity(2),
    ),
  ).toThrow(/not finite/);
});
