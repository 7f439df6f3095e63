import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withDefaults } from '../../src/engine/defaults';
import { obstacle } from '../../src/engine/methods/fitting';
import { analyse, solve } from '../../src/engine/solve';
import {
  circle,
  plate,
  polygon,
  pressure,
  rectangle,
  relativeError,
  rigidity,
  STEEL,
  solid,
  withHold,
} from '../support/plates';

const EULER = Math.PI ** 2 * rigidity();
const thin = (outline, rest) => plate(outline, { theory: 'kirchhoff', ...rest });
const push = (edge, normal = -1000) => ({ type: 'edge', edge, normal });
const large = (factors) => ({ type: 'large-deflection', factors });
const BUCKLING = { type: 'buckling', count: 1 };
const PLY = { E1: 40e9, E2: 4e9, G12: 2e9, nu12: 0.25 };
const CROSS_PLY = { type: 'laminate', plies: [0, 90].map((angle) => ({ material: PLY, thickness: 0.005, angle })) };

describe('the holds that an edge leaves out', () => {
  const mixed = rectangle(1, 1, ['guided', 'clamped', 'simple', 'clamped']);
  const holds = (model) => withDefaults(model).model.outline.edges.map(({ inPlane }) => inPlane);

  test.each([
    ['alone', {}, ['normal', 'fixed', 'free', 'fixed']],
    ['under a prestress', { prestress: { Nx: 1 } }, ['normal', 'fixed', 'fixed', 'fixed']],
    ['in a shell', { surface: 'x*x' }, ['normal', 'fixed', 'fixed', 'fixed']],
    ['under one push', { loads: [push('e1')] }, ['normal', 'free', 'free', 'fixed']],
    ['under pushes that balance', { loads: [push('e1'), push('e3')] }, ['normal', 'free', 'free', 'free']],
    ['under unequal pushes', { loads: [push('e1'), push('e2')] }, ['normal', 'free', 'free', 'fixed']],
  ])('%s', (_, rest, expected) => {
    expect(holds(thin(mixed, rest))).toEqual(expected);
  });

  test('a pressure all round balances on any outline, drawn either way, and a twist does not', () => {
    const radii = fc.array(fc.double({ min: 0.5, max: 2, noNaN: true }), { minLength: 3, maxLength: 7 });
    fc.assert(
      fc.property(radii, fc.constantFrom(1, -1), (sizes, way) => {
        const turn = (k) => (way * 2 * Math.PI * k) / sizes.length;
        const outline = polygon(
          sizes.map((r, k) => [50 + r * Math.cos(turn(k)), r * Math.sin(turn(k))]),
          'clamped',
        );
        const hold = (part) => {
          const loads = outline.edges.map(({ id }) => ({ type: 'edge', edge: id, [part]: 1 }));
          return withDefaults(thin(outline, { loads, holes: [circle(0.01, 'clamped', [50, 0])] })).model.holes[0]
            .inPlane;
        };
        expect([hold('normal'), hold('tangential')]).toEqual(['free', 'fixed']);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  test('are mentioned only where they matter and were not stated', () => {
    const said = (outline, rest) => withDefaults(thin(outline, rest)).assumptions;
    const pane = rectangle(1, 1, 'simple');
    expect(said(pane)).toEqual([]);
    expect(said(pane, { analysis: large() })).toEqual(['Simple edges slide in the plane.']);
    expect(said(withHold(pane, 'fixed'), { analysis: large() })).toEqual([]);
  });

  test('decide whether a method fits', () => {
    const model = (outline) => thin(outline, { loads: [pressure(1)], analysis: large() });
    expect(obstacle(model(rectangle(1, 1, 'simple')), { name: 'lumped' })).toMatch(/fixed in its plane/);
    expect(obstacle(model(rectangle(1, 1, 'clamped')), { name: 'lumped' })).toBeNull();
  });

  test('let edge loads buckle a square at 4π²D/a²', async () => {
    const loads = [push('e1', -EULER), push('e3', -EULER)];
    const { buckling } = await solve(thin(rectangle(1, 1, 'simple'), { loads, analysis: BUCKLING }));
    expect(relativeError(buckling[0].factor, 4)).toBeLessThan(1e-4);
  });
});

describe('a prestress', () => {
  const [N, a, { nu }] = [1e5, 0.1, STEEL];
  const ring = (rest, freeEdges?) =>
    thin(circle(1, 'clamped'), {
      holes: [circle(a)],
      prestress: { Nx: N, Ny: N, freeEdges },
      probes: [[a, 0]],
      ...rest,
    });
  /** Lamé's hoop force at the hole, with the rim held. */
  const HOOP = (2 * N * (1 - nu)) / (1 - nu + (1 + nu) * a * a);

  test.each([
    ['static', undefined, (result) => result],
    ['static', 'released', (result) => result],
    ['large-deflection', undefined, (result) => result.steps[0]],
  ])('relaxes at a hole in a %s analysis, with freeEdges %s', async (type, freeEdges, shape) => {
    const result = await solve(ring({ loads: [pressure(1)], analysis: { type } }, freeEdges));
    const [{ Nx, Ny }] = shape(result).probes;
    expect(result.converged).toBe(true);
    expect(relativeError(Ny, HOOP)).toBeLessThan(1e-3);
    expect(Math.abs(Nx / N)).toBeLessThan(2e-3);
    expect(result.assumptions.includes('The prestress relaxes at the holes.')).toBe(!freeEdges);
  });

  test('stays as given if it is a load', async () => {
    expect((await solve(ring({ loads: [pressure(1)] }, 'loaded'))).probes[0]).toMatchObject({ Nx: N, Ny: N });
  });

  test('on sliding supports buckles a plate with a hole as edge loads do', async () => {
    const holed = (rest) =>
      solve(
        thin(withHold(rectangle(1, 1, 'simple'), 'free'), {
          holes: [circle(0.2, 'free', [0.5, 0.5])],
          analysis: BUCKLING,
          ...rest,
        }),
      );
    const [given, pushed] = [
      await holed({ prestress: { Nx: -1000 } }),
      await holed({ loads: [push('e1'), push('e3')] }),
    ];
    expect(relativeError(given.buckling[0].factor, pushed.buckling[0].factor)).toBeLessThan(2e-4);
    expect(given.assumptions.join()).toMatch(/applied as a load on the supported edges/);
  });

  const bridge = (prestress, rest = {}) =>
    thin(rectangle(1, 0.2, ['free', 'clamped', 'free', 'clamped']), {
      section: solid(0.01, { ...STEEL, nu: 0 }),
      prestress,
      analysis: { type: 'modes', count: 1 },
      tolerance: 1e-3,
      ...rest,
    });

  test('is refused across a free edge until the model says what it is, but not along one', async () => {
    await expect(solve(bridge({ Nx: N, Ny: N }))).rejects.toMatchObject({
      code: 'invalid-model',
      path: 'prestress.freeEdges',
      message: expect.stringMatching(/"released".*"loaded"/),
    });
    expect((await solve(bridge({ Nx: N }))).assumptions).toEqual([]);
  });

  test('leaves a bridge in tension along its span alone', async () => {
    const { membraneState, result } = await analyse(bridge({ Nx: N, Ny: N, freeEdges: 'released' }));
    const { Nx, Ny } = membraneState.resultants(Float64Array.of(0.5, 0.1));
    expect([Nx[0] / N, Ny[0] / N]).toEqual([expect.closeTo(1, 2), expect.closeTo(0, 2)]);
    expect(result.converged).toBe(true);
  });

  test('vanishes from a plate that nothing holds', async () => {
    const loose = (prestress, analysis) => solve(thin(rectangle(1, 0.7), { prestress, analysis }));
    const [prestress, modes] = [
      { Nx: -N, Nxy: N, freeEdges: 'released' },
      { type: 'modes', count: 4 },
    ];
    const [relaxed, plain] = [await loose(prestress, modes), await loose(undefined, modes)];
    expect(relaxed.modes[2].omega).toBe(0);
    expect(relativeError(relaxed.modes[3].omega, plain.modes[3].omega)).toBeLessThan(2e-4);
    expect((await loose(prestress, BUCKLING)).buckling).toEqual([]);
  });

  test('out of equilibrium relaxes inside the plate only if it is released', async () => {
    const strip = (Nx, freeEdges?) =>
      solve(bridge({ Nx, freeEdges }, { analysis: { type: 'static' }, loads: [pressure(1)], probes: [[0.25, 0.1]] }));
    const [released, given] = [await strip(`${N}*x`, 'released'), await strip(`${N}*x`)];
    expect(relativeError(released.probes[0].Nx, N / 2)).toBeLessThan(1e-4);
    expect(given.probes[0].Nx).toBe(N / 4);
    expect(given.assumptions.join()).toMatch(/not in equilibrium/);
    const balanced = await strip(`${N}*y`, 'released');
    expect(balanced.converged).toBe(true);
    expect(relativeError(balanced.probes[0].Nx, N / 10)).toBeLessThan(1e-6);
  });

  test('curls a coupled section as it relaxes, as the opposite edge loads do', async () => {
    const tab = (rest) =>
      thin(rectangle(1, 0.5, ['free', 'free', 'free', 'clamped']), { section: CROSS_PLY, tolerance: 1e-3, ...rest });
    const prestress = { Nx: 1, freeEdges: 'released' };
    const [relaxed, pushed] = [await solve(tab({ prestress })), await solve(tab({ loads: [push('e1', -1)] }))];
    expect(relativeError(relaxed.maxDeflection, pushed.maxDeflection)).toBeLessThan(5e-3);
    await expect(solve(tab({ prestress, analysis: large() }))).rejects.toThrow(/curls/);
  });

  test('is refused by a method that cannot relax it', async () => {
    const method = { name: 'dq', boundary: 'curvature' };
    await expect(solve(bridge({ Ny: N, freeEdges: 'released' }, { method }))).rejects.toThrow(/prestress that relaxes/);
    expect((await solve(bridge({ Ny: N, freeEdges: 'loaded' }, { method }))).modes).toHaveLength(1);
  });
});

describe('with no loads, the factors multiply the prestress', () => {
  const factors = [0.5, 2, 4, -1];

  test('of a strip', async () => {
    const outline = rectangle(1, 0.5, ['guided', 'simple', 'guided', 'simple']);
    const result = await solve(
      thin(outline, { prestress: { Nx: -EULER }, probes: [[0.5, 0.2]], analysis: large(factors) }),
    );
    expect(result.converged).toBe(true);
    for (const { factor, maxDeflection, probes } of result.steps) {
      expect(Math.abs(maxDeflection) / 0.01).toBeCloseTo(Math.sqrt(Math.max(0, factor - 1) / 3), 3);
      expect(probes[0].Nx / EULER).toBeCloseTo(-Math.min(factor, 1), 2);
    }
    expect(result.steps).toHaveLength(4);
  });

  const strut = (rest) => ({
    ...{ version: 1, kind: 'beam', length: 1, EI: 1, EA: 4e4, ends: ['simple', 'simple'] },
    ...{ prestress: { N: -(Math.PI ** 2) }, analysis: large(factors), ...rest },
  });

  test('of a beam', async () => {
    const { steps, assumptions } = await solve(strut({}));
    expect(steps.map(({ maxDeflection }) => 100 * Math.abs(maxDeflection))).toEqual(
      factors.map((factor) => expect.closeTo(Math.sqrt(Math.max(0, factor - 1)), 4)),
    );
    expect(assumptions.join()).toMatch(/multiply the prestress/);
  });

  test('and a beam that cannot stretch is refused only past buckling', async () => {
    const cantilever = (last) => solve(strut({ ends: ['clamped', 'free'], analysis: large([0.1, last]) }));
    expect((await cantilever(0.2)).steps).toHaveLength(2);
    await expect(cantilever(0.5)).rejects.toThrow(/buckles at 0.25 times/);
  });
});

describe('a beam with an end that gives way', () => {
  const beam = (end, value) => ({
    ...{ version: 1, kind: 'beam', length: 2, EI: 1.5e5, EA: 4e8, ends: ['clamped', end], probes: [[0]] },
    ...{ loads: [{ type: 'point', at: [2], value }], analysis: large() },
  });

  test.each(['free', 'guided', { translation: 1e4 }])('does not stretch: %j', async (end) => {
    const { steps, linearDeflection, assumptions } = await solve(beam(end, 3000));
    expect(relativeError(steps[0].maxDeflection, linearDeflection)).toBeLessThan(1e-7);
    expect(assumptions.join()).toMatch(/does not stretch/);
  });

  test('is refused where only the elastica would do', async () => {
    await expect(solve(beam('free', 40e3))).rejects.toThrow(/slope reaches 0.53/);
  });
});

test('a plate that curls too far for large-deflection theory is refused', async () => {
  const outline = rectangle(1, 0.5, ['guided', 'free', 'guided', 'clamped']);
  /** An end moment of D bends the strip to a slope of 1 at its tip, whose mean square is 1/3. */
  const curled = (factor) =>
    solve(thin(outline, { loads: [{ type: 'edge', edge: 'e1', moment: rigidity() }], analysis: large([factor]) }));
  expect((await curled(0.1)).steps).toHaveLength(1);
  await expect(curled(1)).rejects.toThrow(/mean slope is 0.58/);
});
