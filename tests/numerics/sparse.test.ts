import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomStream } from '../../src/numerics/eigen/random';
import { symmetricEigen } from '../../src/numerics/eigen/symmetric';
import { heap } from '../../src/numerics/heap';
import {
  applyMatrix,
  countNegativePivots,
  type ElementMatrix,
  type ElementPattern,
  factorise,
  NotPositiveDefiniteError,
  orderPattern,
} from '../../src/numerics/sparse';
import { assemble, distance, matrixOf, patternOf, randomBlock, times, triangleMesh } from './element-problems';

const random = randomStream(2);

/** Any elements at all over nodes of any weight, with held unknowns, and one more element for each node. */
const anyPattern = fc
  .record({
    weights: fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 40, size: 'max' }),
    elements: fc.array(fc.array(fc.integer({ min: -1, max: 39 }), { maxLength: 6 }), { maxLength: 40, size: 'max' }),
  })
  .map(({ weights, elements }) => {
    let size = 0;
    const nodes = weights.map((weight) => Array.from({ length: weight }, () => size++));
    const lists = elements.map((list) => [...new Set(list)].flatMap((node) => nodes[node] ?? [-1]));
    return patternOf(size, [...lists, ...nodes]);
  });

function forAllPatterns(check: (pattern: ElementPattern) => void): void {
  fc.assert(
    fc.property(anyPattern, (pattern) => heap.scope(() => check(pattern))),
    { seed: 2, numRuns: 80 },
  );
}

function definite(pattern: ElementPattern): ElementMatrix {
  return matrixOf(pattern, (_, order) => randomBlock(order, order + 1, random));
}

/** Indefinite, and acting on only the leading unknowns of each element. */
function partial(pattern: ElementPattern): ElementMatrix {
  return matrixOf(pattern, (_, order) => randomBlock(Math.round(order * Math.abs(random())), 0, random));
}

function randomVector(size: number): Float64Array {
  return Float64Array.from({ length: size }, random);
}

describe('element matrices', () => {
  it('multiply like the assembled matrix', () => {
    forAllPatterns((pattern) => {
      const matrix = partial(pattern);
      const x = randomVector(pattern.size);
      expect(distance(applyMatrix(matrix, x), times(assemble([{ matrix, scale: 1 }]), x))).toBeLessThan(1e-12);
    });
  });

  it('are rejected with a repeated unknown or another pattern', () => {
    expect(() => orderPattern(patternOf(2, [[0, 1, 0]]))).toThrow(RangeError);
    heap.scope(() => {
      const matrix = definite(patternOf(2, [[1, 0]]));
      expect(() => factorise(orderPattern(patternOf(2, [[0, 1]])), [{ matrix, scale: 1 }])).toThrow(RangeError);
    });
  });
});

describe('sparse factorisation', () => {
  it('solves a sum of terms for several right-hand sides', () => {
    forAllPatterns((pattern) => {
      const terms = [
        { matrix: definite(pattern), scale: 2 },
        { matrix: partial(pattern), scale: -0.5 },
      ];
      const full = assemble(terms);
      const xs = Array.from({ length: 5 }, () => randomVector(pattern.size));
      const solutions = factorise(orderPattern(pattern), terms).solveMany(xs.map((x) => times(full, x)));
      for (const [k, x] of xs.entries()) expect(distance(solutions[k], x)).toBeLessThan(1e-12);
    });
  });

  it('finds the inertia of an indefinite matrix', () => {
    forAllPatterns((pattern) => {
      const terms = [
        { matrix: definite(pattern), scale: 0.1 },
        { matrix: partial(pattern), scale: 2 },
      ];
      const full = assemble(terms);
      const negative = symmetricEigen(pattern.size, full).values.filter((value) => value < 0).length;
      expect(countNegativePivots(orderPattern(pattern), terms)).toBe(negative);
    });
  });

  it('is indifferent to diagonal entries sixty orders of magnitude apart', () => {
    heap.scope(() => {
      const { pattern } = triangleMesh(5, 1, 7, 3);
      const unit = randomVector(pattern.size).map((value) => 10 ** (15 * value));
      const matrix = matrixOf(pattern, (e, order) => {
        const unitOf = (local: number): number => unit[pattern.unknowns[pattern.start[e] + local]];
        return randomBlock(order, order, random).map(
          (value, k) => value * unitOf(k % order) * unitOf(Math.floor(k / order)),
        );
      });
      const x = randomVector(pattern.size);
      const b = applyMatrix(
        matrix,
        x.map((value, k) => value / unit[k]),
      );
      const solution = factorise(orderPattern(pattern), [{ matrix, scale: 1 }]).solve(b);
      expect(
        distance(
          solution.map((value, k) => value * unit[k]),
          x,
        ),
      ).toBeLessThan(1e-12);
    });
  });

  it('solves a large mesh with little fill', () => {
    heap.scope(() => {
      const { pattern, centres } = triangleMesh(32, 1, 11, 2);
      const block = randomBlock(38, 38, random);
      const matrix = matrixOf(pattern, () => block);
      const symbolic = orderPattern(pattern, centres);
      const x = randomVector(pattern.size);
      expect(symbolic.factorSize).toBeLessThan(150 * pattern.size);
      expect(distance(factorise(symbolic, [{ matrix, scale: 1 }]).solve(applyMatrix(matrix, x)), x)).toBeLessThan(
        1e-12,
      );
    });
  });

  it('dissects a very large mesh, which saves work', () => {
    const { pattern, centres } = triangleMesh(80, 1, 13, 0);
    const dissected = orderPattern(pattern, centres);
    expect(dissected.operations).toBeLessThan(0.95 * orderPattern(pattern).operations);
    expect(dissected.positions.toSorted().every((position, k) => position === k)).toBe(true);
  });

  it.each([
    ['negative', [[0], [1], [2]], -1],
    ['undefined', [[0], [1], [2]], Number.NaN],
    ['in no element', [[0], [], [2]], 1],
  ])('names an unknown that is %s, and frees the arena', (_, elements, entry) => {
    heap.scope(() => {
      const pattern = patternOf(3, elements);
      const matrix = matrixOf(pattern, (e, order) => new Array(order).fill(e === 1 ? entry : 1));
      const mark = heap.mark();
      expect(() => factorise(orderPattern(pattern), [{ matrix, scale: 1 }])).toThrow(new NotPositiveDefiniteError(1));
      expect(heap.mark()).toBe(mark);
    });
  });

  it('accepts a problem whose unknowns are all held', () => {
    heap.scope(() => {
      const pattern = patternOf(0, [[-1, -1]]);
      const factor = factorise(orderPattern(pattern), [{ matrix: definite(pattern), scale: 1 }]);
      expect(factor.solve(new Float64Array(0))).toHaveLength(0);
    });
  });
});
