import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/engine/solve';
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

const force = (at, value, radius?) => ({ type: 'in-plane', at, value, radius });
const buckling = { type: 'buckling' };
const factorOf = async (model) =>
  (await solve({ theory: 'kirchhoff', analysis: buckling, ...model })).buckling[0].factor;

/** Without Poisson's effect a strip is exactly a beam. */
const material = { ...STEEL, nu: 0 };
const strip = (more) =>
  plate(rectangle(2, 0.1, ['free', 'free', 'free', 'clamped']), {
    section: solid(0.01, material),
    theory: 'kirchhoff',
    ...more,
  });
const euler = (length) => (Math.PI ** 2 * rigidity(0.01, material) * 0.1) / (4 * length ** 2);

describe('an in-plane force', () => {
  test.each(['kirchhoff', 'mindlin'])('gives Hertz’s forces in a disc between two, in %s theory', async (theory) => {
    const loads = [force([0, 1], [0, -100], 0.001), force([0, -1], [0, 100], 0.001)];
    const probes = [
      [0, 0],
      [0.5, 0],
    ];
    const result = await solve(plate(circle(1, 'clamped'), { theory, loads, probes, tolerance: 1e-3 }));
    expect(result.converged).toBe(true);
    expect(result.assumptions).toContain('Edges slide in the plane, since the loads in it balance.');
    for (const [k, [x]] of probes.entries()) {
      const [Nx, Ny] = [((1 - x * x) / (1 + x * x)) ** 2, 1 - 4 / (1 + x * x) ** 2].map(
        (part) => (100 * part) / Math.PI,
      );
      expect(relativeError(result.probes[k].Nx, Nx)).toBeLessThan(3e-3);
      expect(relativeError(result.probes[k].Ny, Ny)).toBeLessThan(3e-3);
    }
  });

  test('at a corner keeps its line of action, so the root of a strip carries what a beam’s does', async () => {
    const { probes } = await solve(
      strip({
        loads: [force([2, 0.1], [30, 0], 0.08)],
        probes: [
          [1, 0],
          [1, 0.1],
        ],
      }),
    );
    expect(relativeError(probes[0].Nx, -600)).toBeLessThan(1e-4);
    expect(relativeError(probes[1].Nx, 1200)).toBeLessThan(1e-4);
  });

  test.each([2, 1.2])('%f m from the root buckles a strip at Euler’s load', async (x) => {
    expect(relativeError(await factorOf(strip({ loads: [force([x, 0.05], [-1, 0])] })), euler(x))).toBeLessThan(0.01);
  });

  test('lowers the first frequency and amplifies the sag, in large deflection too', async () => {
    const push = (share) => force([2, 0.05], [-share * euler(2), 0]);
    const [bare, pushed] = [await frequencies(strip({}), 1), await frequencies(strip({ loads: [push(0.99)] }), 1)];
    expect(pushed.omegas[0] / bare.omegas[0]).toBeLessThan(0.15);
    const sag = (analysis) => solve(strip({ loads: [pressure(1), push(0.5)], analysis, tolerance: 1e-3 }));
    // Timoshenko and Gere's cantilever under an even load and an axial force.
    const k = Math.PI / 4 / Math.SQRT2;
    const exact =
      ((1 - Math.cos(2 * k) - 2 * k * Math.sin(2 * k)) / -Math.cos(2 * k) - 2 * k * k) /
      (k ** 4 * rigidity(0.01, material));
    expect(relativeError((await sag({ type: 'static' })).maxDeflection, exact)).toBeLessThan(0.01);
    expect(relativeError((await sag({ type: 'large-deflection' })).steps[0].maxDeflection, exact)).toBeLessThan(0.01);
  });

  test('turns and mirrors with its plate', async () => {
    const factor = (map) => {
      const corners = [
        [0, 0],
        [1, 0],
        [0.8, 0.7],
        [0, 0.5],
      ].map(map);
      const loads = [force(map([0.9, 0.35]), map([-3, 1]), 0.05)];
      return factorOf(plate(polygon(corners, ['simple', 'free', 'simple', 'clamped']), { loads, tolerance: 1e-3 }));
    };
    const moved = await factor(([x, y]) => [0.6 * x + 0.8 * y, 0.8 * x - 0.6 * y]);
    expect(relativeError(moved, await factor((point) => point))).toBeLessThan(2e-3);
  });

  test('lets the clamped edge that it lies on slide, and no other', async () => {
    const outline = rectangle(1, 1, ['free', 'clamped', 'free', 'clamped']);
    const result = await solve(
      plate(outline, { loads: [force([1, 0.5], [-100, 0], 0.1)], probes: [[0.1, 0.5]], tolerance: 1e-3 }),
    );
    expect(result.assumptions).toContain('Edges with a load in the plane slide in it.');
    expect(result.probes[0].Nx).toBeLessThan(-90);
  });

  test('is refused where nothing holds it, where it changes in time, and among load cases', async () => {
    const load = force([0.5, 0.5], [1, 0]);
    await expect(solve(plate(rectangle(1, 1, 'simple'), { loads: [load] }))).rejects.toThrow(/do not balance/);
    const clamped = (more, own) => solve(plate(rectangle(1, 1, 'clamped'), { loads: [{ ...load, ...own }], ...more }));
    const transient = { analysis: { type: 'transient', times: [1] }, probes: [load.at] };
    await expect(clamped(transient, { time: 't' })).rejects.toThrow(/cannot change in time/);
    await expect(clamped({}, { case: 'wind' })).rejects.toThrow(/would not add up/);
  });
});
