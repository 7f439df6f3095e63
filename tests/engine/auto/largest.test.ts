import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { transientCrests } from '../../../src/engine/analyses/transient/crests';
import { cutHistory, oscillate } from '../../../src/engine/analyses/transient/oscillator';
import { analyse, analyseBeam, solve } from '../../../src/engine/solve';
import { plate, pressure, rectangle, relativeError, rigidity } from '../../support/plates';

const [D, MASS, GRAVITY] = [rigidity(), 78.5, 9.80665];
const FIRST = 2 * Math.PI ** 2 * Math.sqrt(D / MASS);
const WEIGHT = { type: 'self-weight' };
const square = (rest) => plate(rectangle(1, 1, 'simple'), { theory: 'kirchhoff', probes: [[0.5, 0.5]], ...rest });
const FIRST_MODE = 'sin(pi*x)*sin(pi*y)';

/** Navier's series at the centre under a unit pressure, given each mode's response to a unit acceleration. */
function navier(response, terms = 60) {
  let sum = 0;
  for (let m = 1; m < terms; m += 2)
    for (let n = 1; n < terms; n += 2)
      sum += (16 * (-1) ** ((m + n) / 2 - 1) * response(((m * m + n * n) * FIRST) / 2)) / (Math.PI ** 2 * m * n * MASS);
  return sum;
}
const SAG = MASS * GRAVITY * navier((omega) => 1 / omega ** 2);

/** Under a sine it is one oscillator, with ω = 1. */
const beam = (rest) => ({
  version: 1,
  kind: 'beam',
  length: Math.PI,
  EI: 1,
  massPerLength: 1,
  ends: ['simple', 'simple'],
  probes: [[Math.PI / 2]],
  ...rest,
});
const sine = (time) => ({ type: 'pressure', value: 'sin(x)', time });

describe('gravity', () => {
  test('a transient starts from rest under it, and `initial` is measured from there', async () => {
    const initial = { deflection: `1e-4*${FIRST_MODE}` };
    const analysis = { type: 'transient', times: [0, Math.PI / FIRST], initial };
    const { history, assumptions, converged } = await solve(square({ loads: [WEIGHT], analysis }));
    expect(relativeError(history[0].probes[0].w, SAG + 1e-4)).toBeLessThan(1e-4);
    expect(Math.abs(history[1].probes[0].w - SAG + 1e-4) / SAG).toBeLessThan(2e-4);
    expect(relativeError(history[1].probes[0].Mx, 0.047886 * MASS * GRAVITY - 1.3e-4 * Math.PI ** 2 * D)).toBeLessThan(
      5e-3,
    );
    expect(assumptions.join()).toMatch(/from rest/);
    expect(converged).toBe(true);
  });

  test('a harmonic analysis leaves it out, unless it has a time', async () => {
    const analysis = { type: 'harmonic', frequencies: [0] };
    const steady = await solve(square({ loads: [WEIGHT, pressure(MASS * GRAVITY)], analysis }));
    const swung = await solve(square({ loads: [{ ...WEIGHT, time: 1 }, pressure(MASS * GRAVITY)], analysis }));
    expect(relativeError(steady.response[0].probes[0].amplitude, SAG)).toBeLessThan(1e-4);
    expect(relativeError(swung.response[0].probes[0].amplitude, 2 * SAG)).toBeLessThan(1e-4);
    expect([steady, swung].map(({ assumptions }) => /steady/.test(assumptions.join()))).toEqual([true, false]);
  });

  test('a plate that nothing holds falls', async () => {
    const { largestAnywhere, assumptions } = await solve(
      square({ outline: rectangle(1, 1), probes: [], loads: [WEIGHT], analysis: { type: 'transient', times: [0, 2] } }),
    );
    expect(largestAnywhere).toMatchObject({ time: 2, w: expect.closeTo(2 * GRAVITY, 4) });
    expect(assumptions.join()).toMatch(/falls/);
  });

  test('a beam rests under it, and swings to twice the sag if it is switched on', async () => {
    const sag = (5 * GRAVITY * Math.PI ** 4) / 384;
    const analysis = { type: 'transient', times: [1, 4] };
    const resting = await solve(beam({ loads: [WEIGHT], analysis }));
    for (const { probes } of resting.history) expect(relativeError(probes[0].w, sag)).toBeLessThan(1e-8);
    // All the odd modes turn together at t = π.
    const [{ time, w }] = (await solve(beam({ loads: [{ ...WEIGHT, time: 1 }], analysis }))).largest;
    expect(relativeError(w, 2 * sag)).toBeLessThan(1e-5);
    expect(time).toBeCloseTo(Math.PI, 2);
  });

  test('a forced response leaves it out', async () => {
    const analysis = { type: 'forced-response', from: 0.1, to: 0.2, damping: 0.05 };
    const [light, heavy] = await Promise.all(
      [[], [WEIGHT]].map((more) => solve(beam({ loads: [sine(), ...more], analysis, method: { name: 'dq' } }))),
    );
    expect(heavy.forcedResponse).toEqual(light.forcedResponse);
    expect(heavy.assumptions.join()).toMatch(/steady/);
  });
});

describe('the harmonic peak', () => {
  test.each([1e-5, 0.02, 0.4])('is that of one oscillator with a damping of %s', async (damping) => {
    const analysis = { type: 'harmonic', frequencies: [1, 0.01], damping };
    const { result, largestState } = await analyseBeam(beam({ loads: [sine()], analysis }));
    const exact = 1 / (2 * damping * Math.sqrt(1 - damping ** 2));
    expect(relativeError(result.largest[0].amplitude, exact)).toBeLessThan(1e-6);
    expect(2 * Math.PI * result.largest[0].frequency).toBeCloseTo(Math.sqrt(1 - 2 * damping ** 2), 5);
    expect(result.largestAnywhere.at[0]).toBeCloseTo(Math.PI / 2, 4);
    expect(relativeError(largestState(Float64Array.of(Math.PI / 2)).w[0], exact)).toBeLessThan(1e-6);
    expect(result.converged).toBe(true);
  });

  test('of a higher mode is that of the series, within the reported error', async () => {
    const [frequencies, damping] = [[150, 400], 0.002];
    const result = await solve(square({ loads: [pressure(1)], analysis: { type: 'harmonic', frequencies, damping } }));
    const amplitudes = Array.from({ length: 401 }, (_, i) => {
      const driving = 5 * FIRST * (1 + (i - 200) * 5e-6);
      const parts = (omega) => [omega ** 2 - driving ** 2, 2 * damping * omega * driving];
      return Math.hypot(...[0, 1].map((k) => navier((omega) => parts(omega)[k] / Math.hypot(...parts(omega)) ** 2)));
    });
    expect(relativeError(result.largest[0].amplitude, Math.max(...amplitudes))).toBeLessThan(result.error);
    expect(result.converged).toBe(true);
  });

  test('with no damping has no bound, but only at a mode that the load excites', async () => {
    const undamped = (frequencies) =>
      solve(square({ loads: [pressure(1)], analysis: { type: 'harmonic', frequencies } }));
    const through = await undamped([10, 100]);
    expect(through.largest).toEqual([{ frequency: expect.closeTo(FIRST / (2 * Math.PI), 2), amplitude: null }]);
    expect(through).toMatchObject({ converged: true, warnings: [expect.stringMatching(/no bound/)] });
    // The modes with one nodal line lie at 123 Hz.
    const past = await undamped([70, 180]);
    expect(past.largest).toEqual([
      { frequency: 70, amplitude: expect.closeTo(past.response[0].probes[0].amplitude, 12) },
    ]);
    expect(past.largestAnywhere.amplitude).not.toBeNull();
  });
});

test('advice hears of a resonance that neither a probe nor a listed frequency sees', async () => {
  const analysis = { type: 'harmonic', frequencies: [5, 100], damping: 0.01 };
  const { advice } = await solve(square({ loads: [pressure(2000)], probes: [], analysis, tolerance: 1e-2 }));
  expect(advice.map(({ id }) => id)).toContain('large-motion');
});

describe('the transient peak', () => {
  test('is never below a dense sampling of random oscillators', () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    const mode = fc.tuple(number(-1, 3), number(-1, 1), number(-1, 1), number(-1, 1));
    const force = [(t) => Math.sin(9 * t) + Math.max(0, 1 - 3 * t)];
    const [whole, dense] = [[2], Array.from({ length: 8000 }, (_, i) => (i + 1) / 4000)].map((times) =>
      cutHistory(force, times),
    );
    fc.assert(
      fc.property(fc.array(mode, { minLength: 1, maxLength: 4 }), fc.constantFrom(0, 0.02, 1), (modes, damping) => {
        const oscillators = modes.map(([power, weight, q, rate]) => {
          const omega = 10 ** power;
          return { omega, weights: [weight * omega ** 2], rest: 0.1, start: [q, rate * omega] };
        });
        const shapes = [Float64Array.from(modes, () => 1)];
        const { found, doubt } = transientCrests(whole, oscillators, damping, { shapes, probes: 1, slack: 1e-8 });
        const sumAt = (pieces) => {
          const histories = oscillators.map((own) => oscillate(pieces, own, damping));
          return histories[0].map((_, i) => histories.reduce((sum, own) => sum + own[i] + 0.1, 0));
        };
        const [{ when, value }] = found;
        expect(doubt).toBe(0);
        expect(Math.abs(value) * (1 + 1e-7)).toBeGreaterThan(Math.max(...sumAt(dense).map(Math.abs)));
        if (when > 0) expect(sumAt(cutHistory(force, [when]))[0]).toBeCloseTo(value, 6);
      }),
      { seed: 12, numRuns: 30 },
    );
  });

  test('is the overshoot of a step, long before the only time listed', async () => {
    const damping = 0.05;
    const { result, largestState } = await analyse(
      square({
        loads: [pressure(`-${FIRST_MODE}`)],
        probes: [[0.25, 0.5]],
        analysis: { type: 'transient', times: [20], damping },
      }),
    );
    const root = Math.sqrt(1 - damping ** 2);
    const exact = -(1 + Math.exp((-Math.PI * damping) / root)) / (MASS * FIRST ** 2);
    expect(relativeError(result.largest[0].w, exact / Math.SQRT2)).toBeLessThan(result.error);
    expect(relativeError(result.largest[0].time, Math.PI / (root * FIRST))).toBeLessThan(1e-3);
    expect(relativeError(result.largestAnywhere.w, exact)).toBeLessThan(result.error);
    expect(largestState.peak()).toEqual({
      w: result.largestAnywhere.w,
      at: [expect.closeTo(0.5, 2), expect.closeTo(0.5, 2)],
    });
    expect(result.converged).toBe(true);
  });

  test.each([
    ['max(0, 1 - abs(t - 1.2345)/1e-5)', 1e-5],
    ['exp(-((t - 1.2345)/1e-5)^2)', 1e-5 * Math.sqrt(Math.PI)],
    ['max(0, 1 - (t - 1.2345)*(t - 1.2345)/1e-10)', 4e-5 / 3],
    ['1/(1 + exp((1.2345 - t)/1e-6)) - 1/(1 + exp((1.2346 - t)/1e-6))', 1e-4],
    ['sin(pi*max(0, min(1, (t - 1.2345)/1e-5)))', 2e-5 / Math.PI],
  ])('follows the impulse of the short pulse %s', async (time, impulse) => {
    const { largest } = await solve(beam({ loads: [sine(time)], analysis: { type: 'transient', times: [5] } }));
    expect(relativeError(largest[0].w, impulse)).toBeLessThan(1e-5);
    expect(largest[0].time).toBeCloseTo(1.2345 + Math.PI / 2, 2);
  });
});

test('a beam carries a pressure on a hundred-thousandth of its span', async () => {
  const loads = [{ type: 'pressure', value: '1e5*max(0, 1 - abs(x - 1.2345)/1e-5)' }];
  const { load, probes } = await solve(beam({ loads, probes: [[1.2345]] }));
  expect(load).toBeCloseTo(1, 6);
  expect(relativeError(probes[0].w, (1.2345 * (Math.PI - 1.2345)) ** 2 / (3 * Math.PI))).toBeLessThan(1e-4);
});

test.each([
  [0.01, 'kirchhoff'],
  [0.1, 'mindlin'],
])('the faint high modes of a sudden load do not choose the theory: a thickness of %s', async (thickness, theory) => {
  const { section } = square({});
  const analysis = { type: 'transient', times: [5e-5 / thickness, 1e-4 / thickness], damping: 0.01 };
  const model = square({ section: { ...section, thickness }, theory: 'auto', loads: [pressure(1)], analysis });
  expect((await solve({ ...model, probes: [], tolerance: 1e-2 })).theory).toBe(theory);
});
