import { describe, expect, test } from 'vitest';
import { findPeaks } from '../../../src/engine/post/peaks';
import { findRunPeak } from '../../../src/engine/post/run-peaks';
import { analyse } from '../../../src/engine/solve';
import { largestTable } from '../../../src/engine/tables/largest';
import { plate, pressure, rectangle, relativeError, rigidity } from '../../support/plates';

const [D, MASS, NU, MODULUS] = [rigidity(), 78.5, 0.3, 0.01 ** 2 / 6];
const omegaOf = (m, n) => (m * m + n * n) * Math.PI ** 2 * Math.sqrt(D / MASS);
const FIRST = omegaOf(1, 1);
const square = (rest) => plate(rectangle(1, 1, 'simple'), { theory: 'kirchhoff', tolerance: 1e-3, ...rest });
const FIRST_MODE = 'sin(pi*x)*sin(pi*y)';
/** Of the first mode at a deflection of 1, in the middle. The corners' twist gives 7 % less. */
const MOMENT = (1 + NU) * Math.PI ** 2 * D;

function expectWithinItsError(peak, exact, most) {
  expect(relativeError(peak.value, exact)).toBeLessThan(peak.error);
  expect(peak.error).toBeLessThan(most);
}

describe('the largest stress of a transient', () => {
  test('is found between times at which the plate is nearly flat, with both moments', async () => {
    const [damping, root] = [0.05, Math.sqrt(1 - 0.05 ** 2)];
    const times = [0, (1.9 * Math.PI) / FIRST];
    const solution = await analyse(
      square({ analysis: { type: 'transient', times, damping, initial: { velocity: FIRST_MODE } } }),
    );
    const when = Math.acos(damping) / (FIRST * root);
    const [down, up] = [when, when + Math.PI / (FIRST * root)].map(
      (t) => (MOMENT * Math.exp(-damping * FIRST * t)) / FIRST,
    );
    const stress = findRunPeak(solution, 'vonMises');
    expectWithinItsError(stress, down / MODULUS, 0.02);
    expect(relativeError(stress.when, when)).toBeLessThan(0.02);
    expect(stress.at).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0.5, 1)]);
    expectWithinItsError(findRunPeak(solution, 'M1'), down, 0.02);
    expectWithinItsError(findRunPeak(solution, 'M2'), -up, 0.02);
    const table = largestTable(solution);
    expect(table.slice(-6, -4).map(({ header }) => header)).toEqual(['relative error', 'peak von Mises (Pa)']);
    expect(table.at(-5).cells).toEqual([stress.value]);
  });

  test('follows Navier’s series after a sudden pressure', async () => {
    const damping = 0.03;
    const centre = (t) => {
      let sum = 0;
      for (let m = 1; m < 80; m += 2)
        for (let n = 1; n < 80; n += 2) {
          const [omega, root] = [omegaOf(m, n), Math.sqrt(1 - damping ** 2)];
          const swing = Math.cos(omega * root * t) + (damping / root) * Math.sin(omega * root * t);
          const w = (16 * (-1) ** ((m + n) / 2 - 1)) / (Math.PI ** 2 * m * n * MASS * omega ** 2);
          sum += w * D * Math.PI ** 2 * (m * m + NU * n * n) * (1 - Math.exp(-damping * omega * t) * swing);
        }
      return sum;
    };
    const exact = Math.max(...Array.from({ length: 800 }, (_, k) => centre(((0.3 + k / 2000) * 2 * Math.PI) / FIRST)));
    const analysis = { type: 'transient', times: [0.1], damping };
    const solution = await analyse(square({ loads: [pressure(1)], analysis }));
    expectWithinItsError(findRunPeak(solution, 'M1'), exact, 0.03);
  });

  test('lies where and when the stress peaks, though the deflection peaks elsewhere', async () => {
    // The small, quick wave bends more sharply than the large, slow one, and has died away when that peaks.
    const initial = { deflection: '2e-4*sin(4*pi*x)*sin(4*pi*y)', velocity: `${FIRST / 1000}*${FIRST_MODE}` };
    const solution = await analyse(square({ analysis: { type: 'transient', times: [0.02], damping: 0.2, initial } }));
    const peak = findRunPeak(solution, 'vonMises');
    expectWithinItsError(peak, (16 * 2e-4 * MOMENT) / MODULUS, 0.3);
    expect(peak.when).toBeLessThan(solution.result.largestAnywhere.time / 10);
  });

  test('is among the listed times under a method that knows no others', async () => {
    const analysis = {
      type: 'transient',
      times: [0, Math.PI / 2 / FIRST, 2 / FIRST],
      initial: { velocity: FIRST_MODE },
    };
    const solution = await analyse(square({ analysis, method: { name: 'trefftz-time' } }));
    const peak = findRunPeak(solution, 'vonMises');
    expect(peak).toMatchObject({ listed: true, error: null, when: analysis.times[1] });
    expect(peak.value).toBe(findPeaks(solution, 1).vonMises.value);
  });
});

describe('the largest stress of a harmonic analysis', () => {
  const harmonic = (damping, rest = {}) =>
    analyse(
      square({
        loads: [pressure(FIRST_MODE)],
        analysis: { type: 'harmonic', frequencies: [10, 90], damping },
        ...rest,
      }),
    );

  test('is that of a resonance between the frequencies, on top of a prestress', async () => {
    const N = 1e5;
    const omega = Math.sqrt(FIRST ** 2 + (2 * Math.PI ** 2 * N) / MASS);
    const w = 1e3 / (MASS * omega ** 2 * 2 * 0.01 * Math.sqrt(1 - 0.01 ** 2));
    const loads = [pressure(`1e3*${FIRST_MODE}`)];
    const peak = findRunPeak(await harmonic(0.01, { loads, prestress: { Nx: N, Ny: N } }), 'vonMises');
    expectWithinItsError(peak, (w * MOMENT) / MODULUS + N / 0.01, 0.02);
    expect(relativeError(2 * Math.PI * peak.when, omega)).toBeLessThan(1e-3);
  });

  test('is not given at an undamped resonance', async () => {
    expect(findRunPeak(await harmonic(0), 'vonMises')).toBeNull();
  });
});
