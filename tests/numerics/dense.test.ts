import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Block, everyRow, part, read, stored } from '../../src/numerics/block';
import * as dense from '../../src/numerics/dense';
import { randomStream } from '../../src/numerics/eigen/random';
import { heap, OutOfMemoryError } from '../../src/numerics/heap';

interface Matrix extends Block {
  /** The entry as it was when the matrix was made. */
  was(i: number, j: number): number;
  /** The largest departure from `expected`; infinite if the padding between rows was written. */
  error(expected: (i: number, j: number) => number): number;
}

const random = randomStream(1);
const size = fc.oneof(fc.integer({ min: 0, max: 13 }), fc.integer({ min: 14, max: 70 }));
const padding = fc.constantFrom(0, 1, 3, 300);

function matrix(rows: number, columns: number, pad: number, entry: (i: number, j: number) => number = random): Matrix {
  const ld = columns + pad;
  const original = new Float64Array(1 + rows * ld).fill(7);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) original[1 + i * ld + j] = entry(i, j);
  const address = heap.store(original) + 1;
  const error = (expected: (i: number, j: number) => number): number => {
    const values = heap.f64.subarray(address);
    let worst = 0;
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) worst = Math.max(worst, Math.abs(values[i * ld + j] - expected(i, j)));
      for (let j = columns; j < ld; j++) if (values[i * ld + j] !== 7) return Infinity;
    }
    return worst;
  };
  return { address, rows, columns, stride: ld, was: (i, j) => original[1 + i * ld + j], error };
}

function sum(count: number, term: (index: number) => number): number {
  let total = 0;
  for (let index = 0; index < count; index++) total += term(index);
  return total;
}

function forAllShapes(check: (m: number, n: number, k: number, pad: number) => void): void {
  const property = fc.property(size, size, size, padding, (...shape) => heap.scope(() => check(...shape)));
  fc.assert(property, { seed: 1, numRuns: 60, examples: [[137, 133, 261, 300]] });
}

describe('heap', () => {
  it('zeroes and aligns what it hands out again', () => {
    const first = heap.scope(() => heap.store([1, 2, 3]));
    heap.scope(() => {
      expect(heap.alloc(3)).toBe(first);
      expect([...heap.f64.subarray(first, first + 3)]).toEqual([0, 0, 0]);
      expect(heap.alloc(1) % 2).toBe(0);
    });
  });

  it('keeps tables through release, and stores its own views through growth', () => {
    const table = heap.scope(() => heap.keep([4, 5]));
    heap.scope(() => {
      heap.allocRaw(heap.f64.length - heap.mark());
      const copy = heap.store(heap.f64.subarray(table, table + 2));
      expect([...heap.f64.subarray(copy, copy + 2)]).toEqual([4, 5]);
    });
  });

  it('refuses too much and stays usable', () => {
    const mark = heap.mark();
    expect(() => heap.alloc(3e8)).toThrow(OutOfMemoryError);
    expect(() => heap.keep({ length: 3e7 })).toThrow(OutOfMemoryError);
    expect(heap.mark()).toBe(mark);
  });
});

describe('dense kernels', () => {
  it.each([
    ['multiply', dense.multiply, false, false],
    ['multiplyTransposedLeft', dense.multiplyTransposedLeft, true, false],
    ['multiplyTransposedRight', dense.multiplyTransposedRight, false, true],
  ] as const)('%s matches the triple loop', (_, multiply, left, right) => {
    forAllShapes((m, n, k, pad) => {
      const a = left ? matrix(k, m, pad) : matrix(m, k, pad);
      const b = right ? matrix(n, k, pad) : matrix(k, n, pad);
      const c = matrix(m, n, pad);
      multiply(a, b, c, -0.7);
      const product = (i: number, j: number): number =>
        sum(k, (l) => (left ? a.was(l, i) : a.was(i, l)) * (right ? b.was(j, l) : b.was(l, j)));
      expect(c.error((i, j) => c.was(i, j) - 0.7 * product(i, j))).toBeLessThan(1e-12);
    });
  });

  it('refuses blocks that do not fit, and takes views that do', () => {
    heap.scope(() => {
      const a = stored([1, 2, 3, 4, 5, 6, 7, 8], 4);
      expect(() => dense.multiply(a, a)).toThrow(RangeError);
      expect(() => dense.gram(a, a)).toThrow(RangeError);
      expect([...read(dense.multiply(everyRow(a, 1, 2), part(a, 2, 1)))]).toEqual([50, 106]);
    });
  });

  it('gram fills both triangles', () => {
    forAllShapes((_, n, k, pad) => {
      const s = matrix(k, n, pad);
      const c = matrix(n, n, pad, (i, j) => Math.sin(i * j));
      dense.gram(s, c, 2);
      expect(c.error((i, j) => c.was(i, j) + 2 * sum(k, (l) => s.was(l, i) * s.was(l, j)))).toBeLessThan(1e-12);
    });
  });

  it('cholesky and the triangular solves invert a definite matrix', () => {
    forAllShapes((n, columns, _, pad) => {
      const a = matrix(n, n, pad, (i, j) => Math.sin(i * j + 1) + (i === j ? n + 1 : 0));
      const x = matrix(n, columns, 0);
      const b = matrix(n, columns, pad, (i, j) => sum(n, (l) => a.was(i, l) * x.was(l, j)));
      expect(dense.cholesky(a)).toBe(true);
      dense.solveLower(a, b);
      dense.solveLowerTransposed(a, b);
      expect(b.error(x.was)).toBeLessThan(1e-12);
    });
  });

  it('cholesky rejects indefinite, singular and undefined matrices', () => {
    for (const corner of [-1, 4, Number.NaN]) {
      expect(heap.scope(() => dense.cholesky(stored([1, 2, 2, corner], 2)))).toBe(false);
    }
  });

  it('combine and transpose match their definitions', () => {
    forAllShapes((m, n, k, pad) => {
      const sources = Array.from({ length: 1 + (k % 16) }, () => matrix(m, n, pad));
      const weights = sources.map(random);
      const out = matrix(m, n, 1);
      dense.combine(sources, weights, out);
      expect(out.error((i, j) => sum(sources.length, (s) => weights[s] * sources[s].was(i, j)))).toBeLessThan(1e-13);
      const turned = matrix(n, m, pad);
      dense.transpose(sources[0], turned);
      expect(turned.error((i, j) => sources[0].was(j, i))).toBe(0);
    });
  });

  it('dot, addScaled and scale match their definitions', () => {
    forAllShapes((n) => {
      const x = matrix(1, n, 1);
      const y = matrix(1, n, 1);
      expect(dense.dot(n, x.address, y.address)).toBeCloseTo(
        sum(n, (j) => x.was(0, j) * y.was(0, j)),
        12,
      );
      dense.addScaled(n, 3, x.address, y.address);
      dense.scale(n, 2, y.address);
      expect(y.error((_, j) => 2 * (y.was(0, j) + 3 * x.was(0, j)))).toBe(0);
    });
  });
});
