import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Session } from '../../src/engine/session';
import { solve } from '../../src/engine/solve';
import { heap } from '../../src/numerics/heap';
import { kernels } from '../../src/numerics/kernels';
import { circle, plate, pressure, rectangle, relativeError, solid } from '../support/plates';

vi.mock('../../src/numerics/kernels', async (original) => {
  const { kernels, host } = await original();
  const counted = { factorFronts: vi.fn(kernels.factorFronts), solveForward: vi.fn(kernels.solveForward) };
  return { host, kernels: { ...kernels, ...counted } };
});

async function counting(kernel, model, session) {
  kernels[kernel].mockClear();
  const result = await solve(model, { session });
  return { result, calls: kernels[kernel].mock.calls.length };
}

const slab = (loads, rest = {}) =>
  plate(rectangle(2, 1, ['clamped', 'free', 'simple', 'free']), {
    supports: [{ type: 'point', at: [1.5, 0.5] }],
    probes: [[0.7, 0.4]],
    analysis: { type: 'static', linear: true },
    theory: 'kirchhoff',
    loads,
    ...rest,
  });
const force = (value) => ({ type: 'point', at: [0.4, 0.6], value });

function expectSame(got, fresh) {
  expect(got.converged).toBe(true);
  expect(Math.abs(got.probes[0].w - fresh.probes[0].w)).toBeLessThanOrEqual(
    (got.error + fresh.error) * Math.abs(fresh.maxDeflection),
  );
  const [own, other] = [got.supports[0], fresh.supports[0]];
  expect(Math.abs(own.force - other.force)).toBeLessThanOrEqual(own.error + other.error);
}

describe('a session', () => {
  const session = new Session();
  const floor = heap.mark();
  afterEach(() => session.clear());

  it.each(['kirchhoff', 'mindlin', 'auto'])('answers a changed load with no factorisation, in %s', async (theory) => {
    const first = await counting('factorFronts', slab([pressure(1000)], { theory }), session);
    const second = await counting('factorFronts', slab([pressure(-2500)], { theory }), session);
    expect(first.calls).toBeGreaterThan(1);
    expect(second.calls).toBe(0);
    expect(second.result.maxDeflection / first.result.maxDeflection).toBeCloseTo(-2.5, 9);
    expect(second.result.error / first.result.error).toBeCloseTo(1, 3);
  });

  it('gives what a fresh solve does, whatever loads came before', async () => {
    const value = fc.constantFrom(0, 1, -300, 1e4);
    await fc.assert(
      fc.asyncProperty(value, value, async (even, point) => {
        const model = slab([pressure(even), force(point)]);
        expectSame(await solve(model, { session }), await solve(model));
      }),
      { numRuns: 12, seed: 14 },
    );
  });

  it.each([
    ['section', { section: solid(0.02) }],
    ['support', { supports: [{ type: 'point', at: [1.5, 0.5], stiffness: 1e5 }] }],
    ['prestress', { prestress: { Ny: 1e5 } }],
    ['hole', { holes: [circle(0.1, 'free', [1, 0.5])] }],
    ['formula', { loads: [pressure('1000*x^2')] }],
    ['tolerance', { tolerance: 1e-2 }],
  ])('keeps no matrix past a change of %s', async (_, change) => {
    await solve(slab([pressure(1000)]), { session });
    const model = slab([pressure(1000)], change);
    expect(await solve(model, { session })).toEqual({ ...(await solve(model)), seconds: expect.any(Number) });
  });

  it('starts from the last modes', async () => {
    const modes = (thickness) => slab([], { section: solid(thickness), analysis: { type: 'modes', count: 10 } });
    await solve(modes(0.005), { session });
    const warm = await counting('solveForward', modes(0.006), session);
    const cold = await counting('solveForward', modes(0.006));
    expect(warm.calls).toBeLessThan(cold.calls);
    warm.result.modes.forEach(({ omega }, k) => {
      expect(relativeError(omega, cold.result.modes[k].omega)).toBeLessThan(2e-6);
    });
  });

  it('holds no more after many edits than after one, and nothing once cleared', async () => {
    await solve(slab([pressure(1)]), { session });
    const held = heap.mark();
    for (const value of [2, 3, 4]) await solve(slab([pressure(value)]), { session });
    expect(held).toBeGreaterThan(floor);
    expect(heap.mark()).toBe(held);
    session.clear();
    expect(heap.mark()).toBe(floor);
  });

  it('stays right beside another session and solves that interleave', async () => {
    const other = new Session();
    const models = [slab([pressure(1000)]), slab([force(50)]), slab([pressure(7)], { section: solid(0.02) })];
    const fresh = await Promise.all(models.map((model) => solve(model)));
    for (const sessions of [
      [session, other, session],
      [other, other, session],
    ]) {
      const results = await Promise.all(models.map((model, k) => solve(model, { session: sessions[k] })));
      for (const [k, result] of results.entries()) expectSame(result, fresh[k]);
    }
    other.clear();
  });
});
