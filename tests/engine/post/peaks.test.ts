import { describe, expect, it } from 'vitest';
import { findPeaks } from '../../../src/engine/post/peaks';
import { analyse } from '../../../src/engine/solve';

const steel = (thickness) => ({ type: 'solid', material: { E: 210e9, nu: 0.3 }, thickness });
const circle = (radius, support?, center = [0, 0]) => ({ type: 'circle', center, radius, support });
const plate = (more) => ({ version: 1, theory: 'kirchhoff', analysis: { type: 'static' }, ...more });
const force = { type: 'point', at: [0, 0], value: 1000 };

describe('peaks', () => {
  it.each([0.01, 0.001])('reads a point load one thickness of %f m away', async (h) => {
    const solution = await analyse(plate({ outline: circle(0.5, 'simple'), section: steel(h), loads: [force] }));
    const { M1, Q, vonMises } = findPeaks(solution, 0);
    expect(M1.value / ((1000 / (4 * Math.PI)) * (1.3 * Math.log(0.5 / h) + 0.7))).toBeCloseTo(1, 1);
    expect(Math.hypot(...M1.at) / h).toBeCloseTo(1, 1);
    expect([M1.onDisc, Q.onDisc, vonMises?.onDisc]).toEqual([true, true, true]);
  });

  it('finds the peaks at a small bolt hole', async () => {
    const loads = [{ type: 'pressure', value: 2e4 }];
    const model = plate({ outline: circle(0.1), holes: [circle(0.004, 'clamped')], section: steel(0.004), loads });
    const { M2, Q, vonMises } = findPeaks(await analyse(model), 0);
    expect(M2.value / -285.14042).toBeCloseTo(1, 2);
    expect(vonMises?.value).toSatisfy((value: number) => Math.abs(value / 95039381 - 1) < 5e-3);
    expect(Math.abs(24960 / Q.value - 1)).toBeLessThan(Q.error ?? 0);
    expect(M2.onDisc).toBeUndefined();
  });

  it('leaves no disc around a point load in a case that it is no part of', async () => {
    const loads = [
      { type: 'pressure', value: 1e3, case: 'wind' },
      { ...force, case: 'foot' },
    ];
    const solution = await analyse(plate({ outline: circle(0.5, 'simple'), section: steel(0.1), loads }));
    const { M1 } = findPeaks(solution, 1);
    expect(M1.value / ((1e3 * 0.25 * 3.3) / 16)).toBeCloseTo(1, 3);
    expect(M1.onDisc).toBeUndefined();
  });
});
