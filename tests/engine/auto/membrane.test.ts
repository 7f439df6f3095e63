import { describe, expect, test, vi } from 'vitest';
import { analyse, solve } from '../../../src/engine/solve';
import * as sparse from '../../../src/numerics/sparse';
import {
  circle,
  frequencies,
  plate,
  pressure,
  rectangle,
  relativeError,
  rigidity,
  STEEL,
  solid,
  withHold,
} from '../../support/plates';

const D = rigidity();
const EULER = Math.PI ** 2 * D;
const square = (rest) => plate(rectangle(1, 1, 'simple'), { theory: 'kirchhoff', ...rest });
const buckling = (count = 1) => ({ analysis: { type: 'buckling', count } });
const factors = async (model) => (await solve(model)).buckling.map(({ factor }) => factor);
const sliding = (loop) => withHold(loop, 'free');
const squeeze = (force) => ['e1', 'e3'].map((edge) => ({ type: 'edge', edge, normal: -force }));

describe('buckling', () => {
  test.each([1e-3, 1e6])('a factor of %f is found', async (factor) => {
    const [first, second] = await factors(square({ prestress: { Nx: (-4 * EULER) / factor }, ...buckling(2) }));
    expect(relativeError(first, factor)).toBeLessThan(1e-4);
    expect(relativeError(second, (factor * 6.25) / 4)).toBeLessThan(1e-4);
  });

  test('strong tension across the compression gives short waves', async () => {
    const exact = Math.min(
      ...Array.from({ length: 30 }, (_, i) => (i + 8) ** 2).map((m2) => (m2 + 1) ** 2 / (m2 - 50)),
    );
    expect(
      relativeError((await factors(square({ prestress: { Nx: -EULER, Ny: 50 * EULER }, ...buckling() })))[0], exact),
    ).toBeLessThan(1e-4);
  });

  test('edge loads on a plate that nothing holds in its plane act like the same prestress', async () => {
    expect(
      relativeError(
        (await factors(plate(sliding(rectangle(1, 1, 'simple')), { loads: squeeze(EULER), ...buckling() })))[0],
        4,
      ),
    ).toBeLessThan(1e-4);
  });

  test('a clamped circle under radial pressure buckles at the first zero of J₁', async () => {
    const outline = { ...circle(1, 'clamped'), id: 'rim', inPlane: 'tangential' };
    const [factor] = await factors(
      plate(outline, { loads: [{ type: 'edge', edge: 'rim', normal: -D }], ...buckling() }),
    );
    expect(relativeError(factor, 3.8317059702 ** 2)).toBeLessThan(1e-4);
  });

  test('a plate on one hinge along its load buckles, and one across it tips over', async () => {
    const hinged = (prestress) =>
      plate(rectangle(1, 1, ['simple', 'guided', 'free', 'guided']), { prestress, ...buckling() });
    expect((await factors(hinged({ Nx: -EULER })))[0]).toBeCloseTo(1.4016, 3);
    await expect(solve(hinged({ Ny: -1, freeEdges: 'loaded' }))).rejects.toMatchObject({ code: 'unsupported-plate' });
  });

  test.each([[{ Nx: 5, Ny: 1 }], [undefined]])(
    'a plate with the prestress %j says that it cannot buckle',
    async (prestress) => {
      expect(await solve(square({ prestress, ...buckling() }))).toMatchObject({
        buckling: [],
        converged: true,
        warnings: [expect.stringMatching(/cannot buckle/)],
      });
    },
  );
});

describe('the membrane state', () => {
  test('shifts frequencies and deflections', async () => {
    const prestress = { Nx: -3 * EULER };
    const { omegas } = await frequencies(square({ prestress }), 1);
    expect(relativeError(omegas[0], Math.PI ** 2 * Math.sqrt(D / 78.5))).toBeLessThan(1e-4);
    const { probes, load, reaction } = await solve(
      square({ prestress, loads: [pressure('sin(pi*x)*sin(pi*y)')], probes: [[0.5, 0.5]] }),
    );
    expect(relativeError(probes[0].w, 1 / (Math.PI ** 4 * D))).toBeLessThan(1e-4);
    expect(probes[0].Nx).toBe(prestress.Nx);
    expect(relativeError(reaction, load)).toBeLessThan(1e-9);
  });

  test.each(['static', 'modes'])('past buckling is refused with the factor in a %s analysis', async (type) => {
    const model = square({ prestress: { Nx: -5 * EULER }, loads: [pressure(1)], analysis: { type } });
    await expect(solve(model)).rejects.toMatchObject({
      code: 'unsupported-plate',
      message: expect.stringMatching(/buckles at 0\.8(00\d)? /),
    });
  });

  test("concentrates at a small hole as Kirsch's solution does", async () => {
    const model = plate(sliding(rectangle(2, 2, 'simple')), {
      holes: [circle(0.01, 'free', [1, 1])],
      loads: squeeze(-1000),
      probes: [
        [1, 1.01],
        [1.01, 1],
      ],
    });
    const { result, membraneState } = await analyse(model);
    expect([result.probes[0].Nx / 1000, result.probes[1].Ny / 1000]).toEqual([
      expect.closeTo(3, 2),
      expect.closeTo(-1, 2),
    ]);
    expect(membraneState.resultants(Float64Array.of(0.1, 0.1)).Nx[0]).toBeCloseTo(1000, 0);
  });

  test('edge loads that do not balance are refused', async () => {
    const model = plate(sliding(rectangle(1, 1, 'simple')), { loads: squeeze(1).slice(1) });
    await expect(solve(model)).rejects.toMatchObject({
      code: 'unsupported-plate',
      message: expect.stringMatching(/balance/),
    });
  });

  test('an unsymmetric laminate curls under edge tension, and its in-plane rigid motions are no modes', async () => {
    const material = { E1: 140e9, E2: 10e9, G12: 5e9, nu12: 0.3, density: 1600 };
    const section = { type: 'laminate', plies: [0, 90].map((angle) => ({ material, thickness: 0.001, angle })) };
    const corners = [
      [0, 0],
      [1, 0],
      [0, 1],
    ].map((at) => ({ type: 'point', at }));
    const { probes } = await solve(
      plate(rectangle(1, 1), { section, supports: corners, loads: squeeze(-1e-6), probes: [[0.5, 0.3]] }),
    );
    expect([probes[0].Nx / 1e-6, probes[0].Mx / 1e-9]).toEqual([expect.closeTo(1, 4), expect.closeTo(0, 3)]);
    expect(Math.abs(probes[0].w)).toBeGreaterThan(1e-12);
    const { omegas } = await frequencies(plate(rectangle(1, 1), { section }), 4, 1e-3);
    expect(omegas.map((omega) => omega > 1)).toEqual([false, false, false, true]);
  });
});

describe('large deflection', () => {
  const h = 0.01;
  const large = (factors) => ({ analysis: { type: 'large-deflection', factors }, tolerance: 1e-3 });

  test('a long clamped strip with held ends follows the closed form of the stretched beam', async () => {
    // Timoshenko and Woinowsky-Krieger 1959, section 3, with u = (l/2)√(N/D) = 2.
    const u = 2;
    const stretch =
      -81 / (16 * u ** 7 * Math.tanh(u)) -
      27 / (16 * u ** 6 * Math.sinh(u) ** 2) +
      27 / (4 * u ** 8) +
      9 / (8 * u ** 6);
    const q = (STEEL.E * h ** 4) / ((1 - STEEL.nu ** 2) * Math.sqrt(stretch));
    const model = plate(rectangle(1, 0.5, ['guided', 'clamped', 'guided', 'clamped']), {
      loads: [pressure(q)],
      probes: [[0.5, 0.2]],
      ...large([1]),
      tolerance: 1e-4,
    });
    const { steps, linearDeflection } = await solve(model);
    expect(relativeError(linearDeflection, q / (384 * D))).toBeLessThan(1e-6);
    expect(relativeError(steps[0].probes[0].Nx, 4 * u * u * D)).toBeLessThan(1e-3);
    expect(
      relativeError(
        steps[0].maxDeflection,
        (linearDeflection * 24 * ((u * u) / 2 + u / Math.sinh(u) - u / Math.tanh(u))) / u ** 4,
      ),
    ).toBeLessThan(1e-3);
  });

  test("a deep membrane nears Hencky's, on a mesh that the lack of strips in its first pass has not inflated", async () => {
    const [radius, thickness, q] = [0.5, 1e-3, 325e3];
    const model = plate(circle(radius, 'clamped'), {
      section: solid(thickness),
      theory: 'kirchhoff',
      loads: [pressure(q)],
      ...large([1]),
    });
    const { steps, converged, unknowns } = await solve(model);
    expect(converged).toBe(true);
    expect(unknowns).toBeLessThan(8000);
    const hencky = 0.6534 * radius * Math.cbrt((q * radius) / (STEEL.E * thickness));
    expect(relativeError(steps[0].maxDeflection, hencky)).toBeLessThan(0.01);
  });

  test('a later pass starts from the one before', async () => {
    const factorise = vi.spyOn(sparse, 'factorise');
    const counts = [];
    const model = plate(rectangle(1, 1, 'clamped'), { theory: 'kirchhoff', loads: [pressure(5e5)], ...large([1, 2]) });
    await solve(model, { onProgress: () => counts.push(factorise.mock.calls.length) });
    factorise.mockRestore();
    // One to carry the deflections over, a tangent for each step, and one for the linear answer.
    expect(counts.at(-1) - counts.at(-2)).toBe(4);
  });

  test('a probe on a clamped corner converges, with no shear', async () => {
    const model = plate(rectangle(1.5, 1, 'clamped'), {
      section: solid(0.004),
      theory: 'kirchhoff',
      loads: [pressure(2e4)],
      probes: [[0, 0]],
      ...large([1]),
    });
    const { steps, converged } = await solve(model);
    expect(converged).toBe(true);
    expect([steps[0].probes[0].Qx, steps[0].probes[0].Qy]).toEqual([0, 0]);
  });

  test('movable edges give way more than held ones, and a reversed load mirrors the deflection', async () => {
    const deflections = async (outline) =>
      (await solve(plate(outline, { loads: [pressure(2e5)], ...large([1, 0, -1]) }))).steps.map(
        (step) => step.maxDeflection,
      );
    const [held, movable] = [
      await deflections(withHold(rectangle(1, 1, 'simple'), 'fixed')),
      await deflections(sliding(rectangle(1, 1, 'simple'))),
    ];
    expect(movable[0] / held[0]).toBeGreaterThan(1.4);
    expect(held).toEqual([held[0], 0, expect.closeTo(-held[0], 7)]);
  });

  test('a perfect strip buckles out of its plane, and keeps its critical force', async () => {
    const model = plate(rectangle(1, 0.5, ['guided', 'simple', 'guided', 'simple']), {
      prestress: { Nx: -2 * EULER },
      probes: [[0.5, 0.2]],
      ...large([1]),
    });
    const { steps, warnings } = await solve(model);
    expect(relativeError(Math.abs(steps[0].maxDeflection), h / Math.sqrt(3))).toBeLessThan(1e-3);
    expect(relativeError(steps[0].probes[0].Nx, -EULER)).toBeLessThan(1e-3);
    expect(warnings.join()).toMatch(/buckled/);
  });

  test('a softening foundation keeps the steps that it could carry', async () => {
    const model = plate(rectangle(1, 1, 'guided'), {
      section: solid(0.1),
      foundation: { winkler: 1e6, cubic: -1e12 },
      loads: [pressure(100)],
      ...large([3.75, 5]),
    });
    const { steps, converged, warnings } = await solve(model);
    expect(steps.map(({ maxDeflection }) => maxDeflection)).toEqual([expect.closeTo(5e-4, 7)]);
    expect(converged).toBe(false);
    expect(warnings.join()).toMatch(/factor of 5/);
  });
});
