import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileField } from '../../src/model/expression';
import { recogniseSurface, SURFACE_SHAPES, surfaceFormula } from '../../src/model/surfaces';
import { depthsAt } from '../../src/worker/depths';

const place = fc.integer({ min: -500, max: 500 }).map((n) => n / 7);
const size = fc.integer({ min: 1, max: 300 }).map((n) => n / 9);

test('a preset rises by its rise over any plan, and is recognised again', () => {
  fc.assert(
    fc.property(fc.constantFrom(...SURFACE_SHAPES), place, place, size, size, (shape, x, y, width, height) => {
      const plan = { min: [x, y], max: [x + width, y + height] };
      const formula = surfaceFormula(shape, 0.25, plan);
      const zAt = compileField(formula);
      const zs = [0, 0.5, 1].flatMap((u) => [0, 0.5, 1].map((v) => zAt(x + u * width, y + v * height)));
      expect(Math.max(...zs) - Math.min(...zs)).toBeCloseTo(0.25, 5);
      expect(recogniseSurface(formula, plan)).toEqual({ shape, rise: 0.25 });
    }),
    { seed: 8, numRuns: 60 },
  );
});

test('a typed formula is no preset', () => {
  expect(recogniseSurface('0.1*x*y', { min: [0, 0], max: [1, 1] })).toBeUndefined();
});

test('the drawn surface is centred, and has slopes where the formula ends at the edge', () => {
  const depths = depthsAt('x^1.5 + 2*y', Float64Array.of(0, 0, 4, 0), 4);
  expect([...depths]).toEqual([-1, 0, 2, 1, 3, 2].map((value) => expect.closeTo(value, 1)));
});
