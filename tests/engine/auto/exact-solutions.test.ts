import { describe, expect, test } from 'vitest';
import { analyse, solve } from '../../../src/engine/solve';
import {
  circle,
  frequencies,
  plate,
  polygon,
  pressure,
  rectangle,
  relativeError,
  rigidity,
  STEEL,
  solid,
} from '../../support/plates';

const { nu } = STEEL;
const D = rigidity();
const shearStiffness = (h) => ((5 / 6) * h * STEEL.E) / (2 * (1 + nu));

describe('thin plates', () => {
  test('a simply supported circle has the moments and shears of the closed form', async () => {
    const model = plate(circle(1, 'simple'), {
      loads: [pressure(1000)],
      probes: [
        [0, 0],
        [0.5, 0],
        [0, 1],
      ],
      tolerance: 1e-7,
    });
    const { probes, converged, maxDeflection } = await solve(model);
    expect(converged).toBe(true);
    expect(relativeError(maxDeflection, (1000 * (5 + nu)) / (64 * D * (1 + nu)))).toBeLessThan(1e-7);
    expect(relativeError(probes[1].Mx, (1000 * (3 + nu) * 0.75) / 16)).toBeLessThan(1e-6);
    expect(relativeError(probes[1].Qx, -250)).toBeLessThan(1e-5);
    expect(relativeError(probes[2].Mx, (1000 * (1 - nu)) / 8)).toBeLessThan(1e-5);
    expect(probes[0].bottom.sx).toBeCloseTo((6 * probes[0].Mx) / 0.01 ** 2, 3);
    expect(probes[0].top.sx).toBeCloseTo(-probes[0].bottom.sx, 3);
  });

  test('a point load on a clamped circle has a finite deflection and unbounded moments', async () => {
    const model = plate(circle(1, 'clamped'), {
      loads: [{ type: 'point', at: [0.3, 0], value: 50 }],
      probes: [[0.3, 0]],
      tolerance: 1e-6,
    });
    const { probes, error, warnings } = await solve(model);
    expect(relativeError(probes[0].w, (50 * (1 - 0.09) ** 2) / (16 * Math.PI * D))).toBeLessThan(
      Math.min(1e-6, 3 * error),
    );
    expect(probes[0]).toMatchObject({ Mx: null, M1: null, Qx: null, top: { vonMises: null } });
    expect(warnings.join()).toMatch(/unbounded/);
  });

  test('edge moments bend a skew plate to a sphere', async () => {
    const corners = [
      [0, 0],
      [2, 0],
      [2.6, 1],
      [0.3, 1.2],
    ];
    const { probes } = await solve(
      plate(polygon(corners), {
        supports: corners.slice(0, 3).map((at) => ({ type: 'point', at })),
        loads: corners.map((_, i) => ({ type: 'edge', edge: `e${i}`, moment: 7 })),
        probes: [
          [1, 0.4],
          [1, 0],
        ],
      }),
    );
    for (const probe of probes)
      expect([probe.Mx, probe.My, probe.Mxy, probe.Qx]).toEqual([7, 7, 0, 0].map((value) => expect.closeTo(value, 7)));
  });

  test('a rectangle has all of its first 40 frequencies, the repeated ones twice', async () => {
    const exact = Array.from({ length: 400 }, (_, k) => ((k % 20) + 1) ** 2 / 4 + (Math.floor(k / 20) + 1) ** 2).sort(
      (a, b) => a - b,
    );
    const { omegas, error } = await frequencies(plate(rectangle(2, 1, 'simple')), 40, 1e-5);
    const worst = Math.max(
      ...omegas.map((omega, k) => relativeError(omega, exact[k] * Math.PI ** 2 * Math.sqrt(D / 78.5))),
    );
    expect(worst).toBeLessThan(error);
    expect(error).toBeLessThan(1e-5);
  });

  test('a free plate heaves, tips both ways, and only then bends', async () => {
    const { result, states } = await analyse(plate(rectangle(1, 1), { analysis: { type: 'modes', count: 4 } }));
    expect(result.modes.map(({ omega }) => omega / Math.sqrt(D / 78.5))).toEqual([0, 0, 0, expect.closeTo(13.4682, 2)]);
    expect(result.modes[0].effectiveMass).toBeCloseTo(1, 8);
    const corners = Float64Array.of(0, 0, 1, 0, 1, 1);
    expect([...states[0].deflection(corners)]).toEqual([1, 1, 1].map((w) => expect.closeTo(w, 4)));
    const [left, right, above] = states[1].deflection(corners);
    expect([left + right, above - right]).toEqual([expect.closeTo(0, 4), expect.closeTo(0, 4)]);
  });
});

describe('thick plates', () => {
  test.each([0.3, 0.01, 1e-5])(
    'a clamped circle of thickness %f neither locks nor misses its shear deflection',
    async (h) => {
      const model = plate(circle(1, 'clamped'), {
        section: solid(h),
        theory: 'mindlin',
        loads: [pressure(1)],
        probes: [
          [0, 0],
          [0.6, 0],
        ],
        tolerance: 1e-6,
      });
      const { probes, converged } = await solve(model);
      expect(converged).toBe(true);
      expect(relativeError(probes[0].w, 1 / (64 * rigidity(h)) + 1 / (4 * shearStiffness(h)))).toBeLessThan(1e-6);
      expect(relativeError(probes[1].Qx, -0.3)).toBeLessThan(2e-4);
    },
  );

  test('the twisting moment falls to zero across the layer of a free edge', async () => {
    const h = 0.002;
    const layer = h / Math.sqrt(10);
    const model = plate(rectangle(1, 1, ['free', 'simple', 'free', 'simple']), {
      section: solid(h),
      theory: 'mindlin',
      loads: [pressure(1)],
      probes: [0, 1, 15].map((depth) => [0.2, depth * layer]),
      tolerance: 1e-6,
    });
    const [edge, within, beyond] = (await solve(model)).probes.map(({ Mxy }) => Mxy);
    expect(Math.abs(edge / beyond)).toBeLessThan(1e-3);
    expect(within / beyond).toBeCloseTo(1 - Math.exp(-1), 1);
  });

  test('a point load is spread over a disc as wide as the plate is thick', async () => {
    const [h, r] = [0.1, 0.05];
    const model = plate(circle(1, 'clamped'), {
      section: solid(h),
      theory: 'mindlin',
      loads: [{ type: 'point', at: [0, 0], value: 1 }],
      tolerance: 1e-6,
    });
    const { maxDeflection, assumptions } = await solve(model);
    const bending = (1 - 0.75 * r * r + r * r * Math.log(r)) / (16 * Math.PI * rigidity(h));
    expect(
      relativeError(maxDeflection, bending + (0.5 - Math.log(r)) / (2 * Math.PI * shearStiffness(h))),
    ).toBeLessThan(1e-6);
    expect(assumptions.join()).toMatch(/disc/);
  });

  test('a point support holds the mean deflection of its disc', async () => {
    const model = plate(circle(1, 'clamped'), {
      section: solid(0.1),
      theory: 'mindlin',
      tolerance: 1e-6,
      probes: [[0.6, 0.1]],
    });
    const propped = await solve({ ...model, loads: [pressure(1000)], supports: [{ type: 'point', at: [0.2, 0] }] });
    const pushed = await solve({
      ...model,
      loads: [pressure(1000), { type: 'point', at: [0.2, 0], value: -propped.supports[0].force }],
    });
    expect(relativeError(pushed.probes[0].w, propped.probes[0].w)).toBeLessThan(1e-5);
    expect(relativeError(propped.reaction, propped.load)).toBeLessThan(1e-9);
  });
});
