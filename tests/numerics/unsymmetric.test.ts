import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dominantEigenpairs } from '../../src/numerics/eigen/arnoldi';
import { SingularMatrixError, solveDense } from '../../src/numerics/lu';
import {
  applyTo,
  combination,
  identity,
  kronecker,
  product,
  tabulate,
  transposed,
  zeros,
} from '../../src/numerics/matrix';
import { largestMagnitude } from '../../src/numerics/vectors';
import { seededRandom } from '../support/random-plates';

const random = (rows, columns, seed) => {
  const next = seededRandom(seed);
  return tabulate(rows, columns, () => next(-1, 1));
};
const distance = (a, b) => largestMagnitude(combination([1, a], [-1, b]).data);

test('LU solves systems of any size, however their rows are scaled', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 9 }), fc.nat(), (size, columns, seed) => {
      const a = combination([Array.from({ length: size }, (_, i) => 1e5 ** (i % 5)), random(size, size, seed)]);
      const x = random(size, columns, seed + 1);
      expect(distance(solveDense(a, product(a, x)), x)).toBeLessThan(1e-9);
    }),
    { seed: 6, numRuns: 40 },
  );
  expect(() => solveDense(zeros(3, 3), identity(3))).toThrow(SingularMatrixError);
});

test('a Kronecker product acts on a grid from both sides', () => {
  const [a, b, grid] = [random(3, 4, 1), random(2, 5, 2), random(4, 5, 3)];
  expect(
    distance(
      { rows: 3, columns: 2, data: applyTo(kronecker(a, b), grid.data) },
      product(product(a, grid), transposed(b)),
    ),
  ).toBeLessThan(1e-14);
});

test.each([7, 120])('Arnoldi finds repeated and complex eigenvalues among %i', (size) => {
  const spectrum = tabulate(size, size, (i, j) =>
    i === j ? ([1, 1, 1, 0.5, 0.5][i] ?? (i === 6 ? 0 : 2 / i)) : i + j === 7 && i * j === 12 ? (i - j) / 10 : 0,
  );
  const basis = combination([0.1, random(size, size, 4)], [1, identity(size)]);
  const matrix = product(product(basis, spectrum), solveDense(basis, identity(size)));
  const { pairs, converged } = dominantEigenpairs((vectors) => product(matrix, vectors), size, 6);
  expect(converged).toBe(true);
  expect(
    pairs.map(({ real, imaginary }) => [real, Math.abs(imaginary)].map((part) => Number(part.toFixed(8)))),
  ).toEqual([
    [1, 0],
    [1, 0],
    [1, 0],
    [0.5, 0.1],
    [0.5, 0.1],
    [0.4, 0],
  ]);
  expect(
    largestMagnitude(applyTo(matrix, pairs[5].vector).map((entry, i) => entry - 0.4 * pairs[5].vector[i])),
  ).toBeLessThan(1e-9);
});
