import { describe, expect, it } from 'vitest';
import { findPeaks } from '../../../src/engine/post/peaks';
import { analyse } from '../../../src/engine/solve';
import { rectangle } from '../../support/plates';

const steel = (thickness) => ({ type: 'solid', material: { E: 210e9, nu: 0.3 }, thickness });
const circle = (radius, support?, center = [0, 0]) => ({ type: 'circle', center, radius, support });
const plate = (more) => ({ version: 1, theory: 'kirchhoff', analysis: { type: 'static', linear: true }, ...more });
const force = { type: 'point', at: [0, 0], value: 1000 };

describe('peaks', () => {
  it.each([0.01, 0.001])('reads a point load one thickness of %f m away', async (h) => {
    const solution = await analyse(plate({ outline: circle(0.5, 'simple'), section: steel(h), loads: [force] }));
    const { M1, Q, vonMises } = findPeaks(solution, 0);
    const misses = [
      M1.value / ((1000 / (4 * Math.PI)) * (1.3 * Math.log(0.5 / h) + 0.7)),
      Q.value / (500 / Math.PI / h),
    ];
    expect(Math.abs(misses[0] - 1)).toBeLessThan(Math.min(M1.error ?? 0, 0.05));
    expect(Math.abs(1 / misses[1] - 1)).toBeLessThan(Q.error ?? 0);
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

  it('finds the face of a column beside the corners of its drop panel, however long the slab', async () => {
    const at = [2, 1.5];
    const drop = rectangle(1.2, 1.2);
    for (const edge of drop.edges) edge.from = [edge.from[0] + 1.4, edge.from[1] + 0.9];
    const solution = await analyse(
      plate({
        outline: rectangle(60, 3, 'simple'),
        section: steel(0.15),
        regions: [{ loop: drop, section: steel(0.2) }],
        supports: [{ type: 'column', at, radius: 0.15, axial: 'fixed' }],
        loads: [{ type: 'pressure', value: 1e4 }],
        probes: [[2, 1.65]],
      }),
    );
    const { M2 } = findPeaks(solution, 0);
    expect(Math.hypot(M2.at[0] - at[0], M2.at[1] - at[1])).toBeCloseTo(0.15, 3);
    expect(M2.value).toBeLessThanOrEqual(0.999 * solution.result.probes[0].M2);
  });

  it('owns to the error at a corner that is too mild to be graded', async () => {
    const holes = [circle(0.005, 'free', [0.4, 0.45])];
    const loads = [{ type: 'pressure', value: 1e4 }];
    const { M2 } = findPeaks(
      await analyse(plate({ outline: rectangle(1, 1, 'simple'), holes, section: steel(0.005), loads })),
      0,
    );
    // Navier's twisting moment at a corner, which so small a hole hardly changes.
    expect(Math.abs(-324.85 / M2.value - 1)).toBeLessThan(M2.error ?? 0);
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
