import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { edgeReactions } from '../../../src/engine/post/reactions';
import { analyse, solve } from '../../../src/engine/solve';
import { circle, plate, polygon, rectangle, relativeError, rigidity, solid } from '../../support/plates';

const analysis = { type: 'static', linear: true };
const moment = (at, value, more = {}) => ({ type: 'moment', at, value, ...more });

describe('a point moment', () => {
  test.each([0.2, undefined])('of radius %s bends a clamped disc as the exact solution does', async (radius) => {
    const probes = [
      [0.3, 0],
      [0, 0.6],
    ];
    const loads = [moment([0, 0], [10, -4], { radius })];
    const result = await solve(plate(circle(1, 'clamped'), { theory: 'kirchhoff', analysis, loads, probes }));
    const c = -((radius ?? 0.005) ** 2) / 6;
    const exact = (r) =>
      (-r * Math.log(r) + c / r - (0.5 + 2 * c) * r + (0.5 + c) * r ** 3) / (4 * Math.PI * rigidity());
    expect(result.converged).toBe(true);
    expect(relativeError(result.probes[0].w, 10 * exact(0.3))).toBeLessThan(2e-4);
    expect(relativeError(result.probes[1].w, -4 * exact(0.6))).toBeLessThan(2e-4);
    expect(result.load).toBeCloseTo(0, 8);
    expect(result.loopMoments[0][0]).toBeCloseTo(10, 5);
    expect(result.loopMoments[0][1]).toBeCloseTo(-4, 5);
    expect(result.assumptions.some((sentence) => sentence.includes('radius 0.005 m'))).toBe(!radius);
  });

  test.each(['kirchhoff', 'mindlin'])('is reciprocal to a point force in %s theory', async (theory) => {
    const base = plate(rectangle(1, 0.8, ['simple', 'free', 'clamped', 'simple']), { theory, analysis });
    const [a, b, step] = [[0.3, 0.3], [0.8, 0.45], 0.004];
    const turned = await solve({ ...base, loads: [moment(a, [3, 4])], probes: [b] });
    const probes = [1, -1].map((side) => [a[0] + 0.6 * side * step, a[1] + 0.8 * side * step]);
    const pushed = await solve({ ...base, loads: [{ type: 'point', at: b, value: 5 }], probes });
    expect(relativeError(turned.probes[0].w, (pushed.probes[0].w - pushed.probes[1].w) / (2 * step))).toBeLessThan(
      1e-3,
    );
  });

  test.each([
    ['at a corner', [1, 1], 'kirchhoff'],
    ['on an edge', [0, 0.3], 'mindlin'],
    ['on the head', [0.5, 0.5], 'kirchhoff'],
  ])('%s reaches a lone column whole, with its sign', async (_, at, theory) => {
    const supports = [{ type: 'column', at: [0.5, 0.5], radius: 0.1, axial: 'fixed', bending: 1e6 }];
    const loads = [moment(at, [7, -2], { radius: 0.05 })];
    const result = await solve(plate(rectangle(1, 1), { theory, analysis, supports, loads, tolerance: 1e-3 }));
    expect(result.converged).toBe(true);
    expect(result.supports[0].force).toBeCloseTo(0, 6);
    expect(result.supports[0].moments[0]).toBeCloseTo(7, 6);
    expect(result.supports[0].moments[1]).toBeCloseTo(-2, 6);
  });

  test('is carried by two opposite edges as a couple', async () => {
    const outline = rectangle(1, 0.6, ['simple', 'free', 'simple', 'free']);
    const solution = await analyse(
      plate(outline, { theory: 'mindlin', analysis, loads: [moment([0.4, 0.3], [20, 60])] }),
    );
    expect(solution.result).toMatchObject({ load: 0, reaction: 0 });
    expect(edgeReactions(solution, 0).totals.map(({ force }) => Math.round(force))).toEqual([-100, 100]);
  });

  test('turns and mirrors with its plate', async () => {
    const deflection = async (map) => {
      const corners = [
        [0, 0],
        [1, 0],
        [0.8, 0.7],
        [0, 0.5],
      ].map(map);
      const outline = polygon(corners, ['clamped', 'free', 'simple', 'free']);
      const loads = [moment(map([0.9, 0.35]), map([3, 1]), { radius: 0.04 })];
      const more = { theory: 'kirchhoff', analysis, loads, probes: [map([0.85, 0.15])] };
      return (await solve(plate(outline, more))).probes[0].w;
    };
    const plain = await deflection((point) => point);
    const property = fc.asyncProperty(
      fc.double({ min: 0, max: 6, noNaN: true }),
      fc.constantFrom(1, -1),
      async (angle, side) => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const moved = await deflection(([x, y]) => [cos * x - side * sin * y, sin * x + side * cos * y]);
        expect(relativeError(moved, plain)).toBeLessThan(5e-4);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 4 });
  });

  test('takes the factors of combinations and of time', async () => {
    const base = plate(rectangle(1, 1, 'simple'), { theory: 'kirchhoff', section: solid(0.02), probes: [[0.7, 0.5]] });
    const load = moment([0.4, 0.5], [50, 0], { radius: 0.1 });
    const combinations = [{ name: 'twice', factors: { wind: 2 } }];
    const still = await solve({ ...base, analysis, loads: [{ ...load, case: 'wind' }], combinations });
    const { w } = still.probes[0];
    expect(relativeError(still.combinations[0].probes[0].w, 2 * w)).toBeLessThan(1e-9);
    const slowly = { type: 'transient', times: [1], damping: 0.5 };
    const moving = await solve({
      ...base,
      analysis: slowly,
      loads: [{ ...load, time: 'min(3, 6*t)' }],
      tolerance: 1e-3,
    });
    expect(relativeError(moving.history[0].probes[0].w, 3 * w)).toBeLessThan(2e-3);
  });

  test('must lie on the plate', async () => {
    await expect(
      solve(plate(circle(1, 'clamped'), { loads: [moment([1.1, 0], [1, 0], { radius: 0.5 })] })),
    ).rejects.toMatchObject({
      path: 'loads.0.at',
    });
  });
});
