import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GRIDS, gridNodes } from '../../../src/engine/methods/dq/grids';
import { OPTIONS } from '../../../src/engine/methods/dq/options';
import { bucklingSpectrum, vibrationSpectrum } from '../../../src/engine/methods/dq/spectrum';
import { quadratureWeights } from '../../../src/engine/methods/dq/weights';
import { applyTo, tabulate } from '../../../src/numerics/matrix';

test('polynomial weights differentiate and interpolate every power below the number of nodes', () => {
  const choices = [fc.constantFrom(...Object.keys(GRIDS)), fc.integer({ min: 5, max: 12 }), fc.nat(100), fc.nat(50)];
  fc.assert(
    fc.property(...choices, (grid, count, pick, step) => {
      const power = pick % count;
      const { nodes, derivatives, interpolate } = quadratureWeights(GRIDS[grid](count));
      const values = Float64Array.from(nodes, (x) => x ** power);
      for (let order = 0, factor = 1; order <= 4; factor *= power - order++) {
        for (const [i, value] of applyTo(derivatives[order], values).entries())
          expect(value).toBeCloseTo(factor * nodes[i] ** Math.max(power - order, 0), 4);
      }
      const between = interpolate(step / 50).reduce((sum, share, j) => sum + share * values[j], 0);
      expect(between).toBeCloseTo((step / 50) ** power, 11);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('harmonic weights are exact for the harmonics that the grid holds', () => {
  const { nodes, derivatives } = quadratureWeights(GRIDS.uniform(7), 'harmonic');
  const wave = 3 * Math.PI;
  const values = Float64Array.from(nodes, (x) => Math.sin(wave * x + 1));
  for (const [i, slope] of applyTo(derivatives[1], values).entries())
    expect(slope).toBeCloseTo(wave * Math.cos(wave * nodes[i] + 1), 10);
});

test('every preset is a symmetric grid, and a list that does not rise is refused', () => {
  for (const grid of Object.values(OPTIONS.grid.list.presets))
    for (const [i, x] of gridNodes({ grid }).entries()) expect(x + grid.at(-1 - i)).toBeCloseTo(1, 14);
  expect(() => gridNodes({ grid: [0, 0.5, 0.4, 0.8, 1] })).toThrow(/must rise/);
});

/** Its eigenvalues are 2 ± i and the diagonal's other entries. */
const withComplexPair = (diagonal) =>
  tabulate(diagonal.length + 2, diagonal.length + 2, (i, j) =>
    i === j ? [2, 2, ...diagonal][i] : i + j === 1 ? i - j : 0,
  );

test('vibration keeps rigid zeros, and drops negative and complex eigenvalues with a warning', () => {
  const { values, warnings } = vibrationSpectrum({ A: withComplexPair([9, 0, -3, 5, 5, 20]), B: 1 }, 4, -1);
  expect(values).toEqual([0, expect.closeTo(5, 9), expect.closeTo(5, 9), expect.closeTo(9, 9)]);
  expect(warnings).toEqual([expect.stringMatching(/^3 negative or complex/)]);
});

test('buckling looks past the negative factors, and says when the grid has too few', () => {
  const A = withComplexPair([...Array.from({ length: 30 }, (_, k) => -1 - k), 50]);
  const { values, warnings } = bucklingSpectrum({ A, B: 1 }, 2);
  expect(values).toEqual([expect.closeTo(50, 7)]);
  expect(warnings).toEqual([expect.stringMatching(/^2 complex/), expect.stringMatching(/only 1 of the 2/)]);
});
