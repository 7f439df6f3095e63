import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Collocation } from '../../../src/engine/methods/dq/mindlin/collocation';
import { quadrilateralOf } from '../../../src/engine/methods/dq/mindlin/quadrilateral';
import { analyse, solve } from '../../../src/engine/solve';
import { applyTo } from '../../../src/numerics/matrix';
import { largestMagnitude } from '../../../src/numerics/vectors';

const STEEL = { E: 200e9, nu: 0.3, density: 7800 };
const PLY = { E1: 40e9, E2: 4e9, G12: 2e9, nu12: 0.25, G23: 1e9, density: 1500 };
const SUPPORTS = { c: 'clamped', s: 'simple', f: 'free', g: 'guided' };
const RECTANGLE = [
  [0, 0],
  [1, 0],
  [1, 0.8],
  [0, 0.8],
];
const IRREGULAR = [
  [0, 0],
  [1, 0.1],
  [0.9, 0.9],
  [0.1, 0.7],
];
const THICK = { type: 'solid', material: STEEL, thickness: 0.1 };
const MODES = { type: 'modes', count: 5 };

const laminate = (angles, thickness = 0.05) => ({
  type: 'laminate',
  plies: angles.map((angle) => ({ material: PLY, thickness, angle })),
});

const plate = (corners, letters, { points = 9, inPlane, ...rest } = {}) => ({
  version: 1,
  theory: 'mindlin',
  outline: {
    type: 'path',
    edges: corners.map((from, k) => ({ from, support: SUPPORTS[letters[k]], ...(inPlane && { inPlane }) })),
  },
  section: THICK,
  loads: [{ type: 'pressure', value: 1e6 }],
  method: { name: 'dq', points },
  ...rest,
});

const miss = (value, exact) => Math.abs(value / exact - 1);

describe("against Navier's thick plate", () => {
  const [h, k2] = [THICK.thickness, Math.PI ** 2 * (1 + 1 / 0.64)];
  const [D, S] = [(STEEL.E * h ** 3) / (12 * 0.91), ((5 / 6) * h * STEEL.E) / 2.6];

  it('converges spectrally in deflection, moment and shear', async () => {
    const loads = [{ type: 'pressure', value: 'sin(pi*x)*sin(pi*y/0.8)' }];
    const wave = Math.sin(0.3 * Math.PI) * Math.sin(Math.PI / 4);
    const misses = [];
    for (const points of [7, 11, 15]) {
      const [{ w, Mx, Qx }] = (await solve(plate(RECTANGLE, 'ssss', { points, loads, probes: [[0.3, 0.2]] }))).probes;
      misses.push(
        Math.max(
          miss(w, wave * (1 / (D * k2 ** 2) + 1 / (S * k2))),
          miss(Mx, (wave * Math.PI ** 2 * (1 + 0.3 / 0.64)) / k2 ** 2),
          miss(Qx, (wave * Math.PI) / Math.tan(0.3 * Math.PI) / k2),
        ),
      );
    }
    expect(misses[1]).toBeLessThan(misses[0] / 300);
    expect(misses[2]).toBeLessThan(misses[1] / 300);
    expect(misses[2]).toBeLessThan(1e-8);
  });

  it('gives the frequency with rotary inertia, on a grid that is not square', async () => {
    const [mass, rotary] = [STEEL.density * h, (STEEL.density * h ** 3) / 12];
    const [a, b, c] = [mass * rotary, mass * (D * k2 + S) + rotary * S * k2, S * D * k2 ** 2];
    const { modes } = await solve(plate(RECTANGLE, 'ssss', { points: [15, 13], analysis: MODES }));
    expect(miss(modes[0].omega ** 2, (2 * c) / (b + Math.sqrt(b * b - 4 * a * c)))).toBeLessThan(1e-8);
  });
});

it('has a Jacobian that matches differences of the residual', () => {
  const model = plate(IRREGULAR, 'scss', { section: laminate([20, -50]), analysis: { type: 'large-deflection' } });
  const system = new Collocation(model, { grid: 'chebyshev', points: [6, 7] });
  const length = system.freedoms.length;
  const vector = fc
    .array(fc.integer({ min: -1000, max: 1000 }), { minLength: length, maxLength: length })
    .map((entries) => Float64Array.from(entries, (entry) => entry / 1000));
  fc.assert(
    fc.property(vector, vector, (at, along) => {
      const moved = (step) => system.resistance(at.map((value, k) => value + step * along[k]));
      // This stencil is exact for a cubic.
      const [a, b, c, d] = [-2, -1, 1, 2].map(moved);
      const misses = applyTo(system.tangent(at), along).map(
        (exact, k) => (exact - (a[k] - 8 * b[k] + 8 * c[k] - d[k]) / 12) / (Math.abs(a[k]) + Math.abs(d[k]) + 1),
      );
      expect(largestMagnitude(misses)).toBeLessThan(1e-9);
    }),
    { seed: 1, numRuns: 10 },
  );
});

it('finds a point again from its place', () => {
  const shape = quadrilateralOf(
    plate(
      [
        [0, 0],
        [10, 0],
        [5.2, 1],
        [5, 1],
      ],
      'cccc',
    ),
  );
  const fraction = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(fraction, fraction, (xi, eta) => {
      const [a, b] = shape.locate(...shape.place(xi, eta));
      expect(Math.hypot(a - xi, b - eta)).toBeLessThan(1e-10);
    }),
    { seed: 1 },
  );
});

it.each([
  ['cfsf', { type: 'static' }, 'free'],
  ['csfs', MODES, 'tangential'],
  ['cssc', { type: 'large-deflection', factors: [20] }, 'fixed'],
])('gives the same for %s when moved, turned, scaled and drawn clockwise', async (letters, analysis, inPlane) => {
  const [scale, cos, sin] = [1e-3, Math.cos(Math.PI / 5), Math.sin(Math.PI / 5)];
  const moved = ([x, y]) => [3 + scale * (cos * x - sin * y), -2 + scale * (sin * x + cos * y)];
  const probe = [0.4, 0.3];
  const [first, second] = [
    plate(IRREGULAR, letters, { analysis, inPlane, section: laminate([20, -50]), probes: [probe] }),
    plate(
      [2, 1, 0, 3].map((k) => moved(IRREGULAR[k])),
      [1, 0, 3, 2].map((k) => letters[k]),
      { analysis, inPlane, section: laminate([56, -14], 0.05 * scale), probes: [moved(probe)] },
    ),
  ];
  const invariants = ({ modes, probes, steps }, unit) => {
    if (modes) return modes.map(({ omega }) => omega * unit);
    const [{ w, M1, Qx, Qy, Nx, Ny }] = probes ?? steps[0].probes;
    return [w / unit, M1 / unit ** 2, Math.hypot(Qx, Qy) / unit, (Nx + Ny) / unit];
  };
  const expected = invariants(await solve(first), 1);
  for (const [k, value] of invariants(await solve(second), scale).entries())
    expect(miss(value, expected[k])).toBeLessThan(1e-6);
});

describe('rigid motions', () => {
  it('lists the transverse ones first, and leaves out those in the plane', async () => {
    const model = plate(RECTANGLE, 'ffff', { points: 13, section: laminate([0, 90]), analysis: MODES });
    const { result, states } = await analyse(model);
    const { modes } = await solve({ ...model, method: { name: 'auto' }, tolerance: 1e-2 });
    expect(result.modes.slice(0, 3).map(({ omega }) => omega)).toEqual([0, 0, 0]);
    for (const k of [3, 4]) expect(miss(result.modes[k].omega, modes[k].omega)).toBeLessThan(0.02);
    for (const state of states) expect(state.peak().w).toBeCloseTo(1, 12);
    expect(result.warnings.join()).toMatch(/free edge/);
  });

  it('refuses a load on a mechanism', () =>
    expect(solve(plate(RECTANGLE, 'sfff'))).rejects.toMatchObject({ code: 'unsupported-plate' }));
});

describe('large deflection', () => {
  const loaded = (factors, steps = 10) =>
    plate(IRREGULAR, 'cscs', {
      inPlane: 'fixed',
      section: laminate([0, 90]),
      analysis: { type: 'large-deflection', factors },
      method: { name: 'dq', points: 7, steps },
    });

  it('starts as linear theory does, and does not depend on the steps', async () => {
    const { steps, linearDeflection } = await solve(loaded([1e-5, 100]));
    expect(miss(steps[0].maxDeflection, 1e-5 * linearDeflection)).toBeLessThan(1e-4);
    expect(miss((await solve(loaded([100], 1))).steps[0].maxDeflection, steps[1].maxDeflection)).toBeLessThan(1e-7);
  });

  it('keeps the steps before a failure, and fails if there are none', async () => {
    const result = await solve(loaded([1, 1e20]));
    expect(result).toMatchObject({ converged: false, steps: [{ factor: 1 }] });
    expect(result.warnings[0]).toMatch(/No equilibrium/);
    await expect(solve(loaded([1e20]))).rejects.toMatchObject({ code: 'no-convergence' });
  });

  it('warns when the tension outruns the grid', async () => {
    const thin = (factor) =>
      plate(RECTANGLE, 'cccc', {
        section: { ...THICK, thickness: 0.001 },
        analysis: { type: 'large-deflection', factors: [factor] },
      });
    expect((await solve(thin(2e-5))).warnings).toEqual([]);
    expect((await solve(thin(5e-4))).warnings.join()).toMatch(/edge layer/);
  });

  it('stops when aborted', async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(new Error('stopped')));
    const model = { ...loaded([100]), method: { name: 'dq', points: 17 } };
    await expect(solve(model, { signal: controller.signal })).rejects.toThrow('stopped');
  });
});

it.each([
  [
    /convex/,
    plate(
      [
        [0, 0],
        [1, 0],
        [0.3, 0.3],
        [0, 1],
      ],
      'cccc',
    ),
  ],
  [/clamped, simple and free/, plate(RECTANGLE, 'cgcc')],
  [/foundation/, plate(RECTANGLE, 'cccc', { foundation: { winkler: 1 } })],
  [/buckling/, plate(RECTANGLE, 'cccc', { analysis: { type: 'buckling' }, prestress: { Nx: -1 } })],
  [/fixed in the plane/, plate(RECTANGLE, 'cccc', { inPlane: 'free', analysis: { type: 'large-deflection' } })],
  [/substitution/, plate(RECTANGLE, 'cccc', { method: { name: 'dq', boundary: 'delta' } })],
  [/polynomial/, plate(RECTANGLE, 'cccc', { method: { name: 'dq', basis: 'harmonic' } })],
])('refuses with %s', (words, model) =>
  expect(solve(model)).rejects.toMatchObject({ code: 'method-not-applicable', message: expect.stringMatching(words) }),
);

it('refuses five fields on too many points', () =>
  expect(solve(plate(RECTANGLE, 'cccc', { points: 33, section: laminate([0, 90]) }))).rejects.toMatchObject({
    code: 'too-large',
  }));
