import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type EigenProblem, type Eigenpairs, lowestEigenpairs } from '../../src/numerics/eigen/lanczos';
import { randomStream } from '../../src/numerics/eigen/random';
import { generalisedEigen, symmetricEigen } from '../../src/numerics/eigen/symmetric';
import { heap } from '../../src/numerics/heap';
import { applyMatrix, orderPattern } from '../../src/numerics/sparse';
import { withStifferDiagonal } from '../../src/numerics/sparse/element-matrix';
import { assemble, distance, inner, matrixOf, membrane, randomBlock, times, triangleMesh } from './element-problems';

const random = randomStream(3);

describe('dense eigenproblems', () => {
  it('give rising values and orthonormal vectors that satisfy the equation', () => {
    const property = fc.property(
      fc.integer({ min: 0, max: 45 }),
      fc.boolean(),
      fc.boolean(),
      (n, general, repeated) => {
        const a = randomBlock(n, 0, repeated ? (): number => 1 : random);
        const b = randomBlock(n, n + 1, general ? random : (): number => 0).map((value) => value / (n + 1));
        const { values, vectors } = general ? generalisedEigen(n, a, b) : symmetricEigen(n, a);
        const rows = Array.from(values, (_, i) => vectors.subarray(i * n, (i + 1) * n));
        expect(values).toEqual(values.toSorted());
        for (const [i, x] of rows.entries()) {
          const bx = times(b, x);
          expect(
            distance(
              times(a, x),
              bx.map((value) => value * values[i]),
            ),
          ).toBeLessThan(1e-12);
          expect(
            distance(
              rows.map((y) => inner(y, bx)),
              rows.map((y) => (y === x ? 1 : 0)),
            ),
          ).toBeLessThan(1e-13);
        }
      },
    );
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it('work at any scale and reject what has no answer', () => {
    for (const unit of [1e-200, 1e200]) {
      const { values } = symmetricEigen(2, Float64Array.of(2 * unit, unit, unit, 2 * unit));
      expect(
        distance(
          values.map((value) => value / unit),
          [1, 3],
        ),
      ).toBeLessThan(1e-14);
    }
    expect(() => symmetricEigen(1, Float64Array.of(Number.NaN))).toThrow(RangeError);
    expect(() => generalisedEigen(1, Float64Array.of(1), Float64Array.of(-1))).toThrow(RangeError);
  });
});

function solveAndCheck(problem: EigenProblem, exact: number[]): Eigenpairs {
  const mark = heap.mark();
  const result = lowestEigenpairs(problem);
  const { values, vectors } = result;
  expect(heap.mark()).toBe(mark);
  expect(result).toMatchObject({ converged: true, confirmed: problem.confirm });
  expect(values.length).toBeGreaterThanOrEqual(Math.min(problem.count, exact.length));
  const ratios = values.map((value, i) => (value - problem.shift) / (exact[i] - problem.shift));
  expect(
    distance(
      ratios,
      ratios.map(() => 1),
    ),
  ).toBeLessThan(problem.tolerance + 1e-11);
  expect(result.error).toBeLessThanOrEqual(problem.tolerance);
  for (const ratio of ratios.slice(0, problem.count)) expect(Math.abs(ratio - 1)).toBeLessThan(result.error + 1e-11);
  for (let i = 0; i < vectors.length; i += Math.ceil(vectors.length / 10)) {
    const mx = applyMatrix(problem.mass, vectors[i]);
    expect(
      distance(
        vectors.map((y) => inner(y, mx)),
        vectors.map((_, j) => (i === j ? 1 : 0)),
      ),
    ).toBeLessThan(1e-9);
    const quotient = inner(vectors[i], applyMatrix(problem.stiffness, vectors[i]));
    expect((quotient - problem.shift) / (values[i] - problem.shift)).toBeCloseTo(1, 8);
  }
  return result;
}

describe('lowestEigenpairs', () => {
  it.each([
    ['a square, with its double modes', 20, 20, 1, true, 10],
    ['a 50:1 strip', 4, 200, 1, true, 6],
    ['a 1000:1 strip', 2, 2000, 1, true, 6],
    ['seven free pieces', 6, 7, 7, false, 9],
    ['forty equal bays', 5, 6, 40, true, 6],
    ['more modes than one basis holds', 24, 25, 1, true, 150],
    ['a space smaller than the count', 3, 4, 1, true, 10],
    ['a single unknown', 2, 2, 1, true, 3],
    ['no unknowns', 1, 1, 1, true, 3],
  ])('misses nothing in %s', (_, across, along, copies, held, count) => {
    heap.scope(() => {
      const { exact, ...pencil } = membrane(across, along, copies, held);
      for (const tolerance of [1e-5, 1e-13])
        solveAndCheck({ ...pencil, count, shift: held ? 0 : -0.01, tolerance, confirm: true }, exact);
    });
  });

  it('matches the dense solution when the mass is singular, indefinite or negative', () => {
    const cases = fc.record({
      cells: fc.integer({ min: 1, max: 4 }),
      count: fc.integer({ min: 1, max: 30 }),
      massive: fc.constantFrom(0, 0.1, 1),
      order: fc.constantFrom(1, 3, 9),
      diagonal: fc.constantFrom(-9, -1, 0, 9),
      tolerance: fc.constantFrom(1e-5, 1e-9, 1e-13),
    });
    const property = fc.property(cases, ({ cells, count, massive, order, diagonal, tolerance }) =>
      heap.scope(() => {
        const { pattern } = triangleMesh(cells, 1, 2, 1);
        const stiffness = matrixOf(pattern, (_, size) => randomBlock(size, size, random));
        const mass = matrixOf(pattern, () => randomBlock(Math.abs(random()) < massive ? order : 0, diagonal, random));
        const [k, m] = [stiffness, mass].map((matrix) => assemble([{ matrix, scale: 1 }]));
        const exact = [...generalisedEigen(pattern.size, m, k).values]
          .filter((theta) => theta > 1e-12)
          .map((theta) => 1 / theta)
          .reverse();
        solveAndCheck(
          { symbolic: orderPattern(pattern), stiffness, mass, count, shift: 0, tolerance, confirm: true },
          exact,
        );
      }),
    );
    fc.assert(property, { seed: 4, numRuns: 150 });
  });

  it.each([0, 1e-11])('knows how far rounding and a diagonal too stiff by %d move each value', (share) => {
    heap.scope(() => {
      const { exact, symbolic, stiffness, mass } = membrane(2, 1500, 1, false);
      const pencil = { symbolic, stiffness: withStifferDiagonal(stiffness, share), mass };
      const { values, rounding } = lowestEigenpairs({
        ...pencil,
        count: 4,
        shift: -1e-6,
        tolerance: 1e-13,
        confirm: true,
      });
      for (let k = 0; k < 4; k++) {
        expect(Math.abs(values[k] - exact[k])).toBeLessThan(2 * rounding[k]);
        expect(rounding[k]).toBeLessThan(1e-14 + 10 * share);
      }
    });
  });

  it('is repeatable, and recovers from guesses that are dependent, empty or incomplete', () => {
    heap.scope(() => {
      const { exact, ...pencil } = membrane(15, 18, 1, true);
      const problem = { ...pencil, count: 8, shift: 0, tolerance: 1e-8, confirm: true };
      const { vectors } = solveAndCheck({ ...problem, count: 12, confirm: false }, exact);
      expect(lowestEigenpairs(problem)).toEqual(lowestEigenpairs(problem));
      const zero = new Float64Array(exact.length);
      for (const start of [vectors, vectors.slice(1), [vectors[2], vectors[2], zero], [zero]]) {
        solveAndCheck({ ...problem, start }, exact);
      }
    });
  });
});
