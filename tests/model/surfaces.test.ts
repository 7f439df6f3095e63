import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  directed,
  displacedPreset,
  recogniseSurface,
  SURFACE_SHAPES,
  surfaceField,
} from '../../src/engine/intent/surface';
import { depthsAt } from '../../src/engine/post/depths';
import { corners } from '../../src/model/examples/example';
import { compileField } from '../../src/model/expression';

const place = fc.integer({ min: -500, max: 500 }).map((n) => n / 7);
const size = fc.integer({ min: 1, max: 300 }).map((n) => n / 9);

test('a preset rises by its rise over any plan, and is recognised again', () => {
  fc.assert(
    fc.property(fc.constantFrom(...SURFACE_SHAPES), place, place, size, size, (shape, x, y, width, height) => {
      const outline = corners([x, y], [x + width, y], [x + width, y + height], [x, y + height]);
      const preset = directed({ type: shape, rise: 0.25 }, { outline });
      const formula = surfaceField({ outline, surface: preset });
      const zAt = compileField(formula);
      const zs = [0, 0.5, 1].flatMap((u) => [0, 0.5, 1].map((v) => zAt(x + u * width, y + v * height)));
      expect(Math.max(...zs) - Math.min(...zs)).toBeCloseTo(0.25, 5);
      expect(recogniseSurface({ outline, surface: formula })).toEqual(preset);
      expect(displacedPreset({ outline, surface: formula })).toBeUndefined();
      const larger = corners([x, y], [x + 2 * width, y], [x + 2 * width, y + 3 * height], [x, y + 3 * height]);
      expect(displacedPreset({ outline: larger, surface: formula })).toEqual(preset);
    }),
    { seed: 8, numRuns: 60 },
  );
});

test('a typed formula is no preset', () => {
  const model = { outline: corners([0, 0], [1, 0], [1, 1], [0, 1]), surface: '0.1*x*y' };
  expect([recogniseSurface(model), displacedPreset(model)]).toEqual([undefined, undefined]);
});

test('the drawn surface is centred, and has slopes where the formula ends at the edge', () => {
  const depths = depthsAt('x^1.5 + 2*y', Float64Array.of(0, 0, 4, 0), 4);
  expect([...depths]).toEqual([-1, 0, 2, 1, 3, 2].map((value) => expect.closeTo(value, 1)));
});
