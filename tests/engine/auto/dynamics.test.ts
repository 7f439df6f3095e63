import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutHistory, oscillate } from '../../../src/engine/analyses/transient/oscillator';
import { analyse, solve } from '../../../src/engine/solve';
import { plate, pressure, rectangle, relativeError, rigidity } from '../../support/plates';

const [D, MASS] = [rigidity(), 78.5];
const square = (rest) => plate(rectangle(1, 1, 'simple'), { theory: 'kirchhoff', probes: [[0.5, 0.5]], ...rest });

/** Navier's series at the centre under a unit pressure, given each mode's response to a unit acceleration. */
function navier(response) {
  let sum = 0;
  for (let m = 1; m < 200; m += 2) {
    for (let n = 1; n < 200; n += 2) {
      const omega = Math.PI ** 2 * (m * m + n * n) * Math.sqrt(D / MASS);
      sum += (16 * (-1) ** ((m + n) / 2 - 1) * response(omega)) / (Math.PI ** 2 * m * n * MASS);
    }
  }
  return sum;
}

test('an oscillator follows a sine exactly, whatever its frequency and damping', () => {
  const pieces = cutHistory([(t) => Math.sin(7 * t)], [0.4, 3]);
  fc.assert(
    fc.property(
      fc.double({ min: -2, max: 5, noNaN: true }),
      fc.double({ min: 0.01, max: 1, noNaN: true }),
      (power, damping) => {
        const omega = 10 ** power;
        const [real, imaginary] = [omega ** 2 - 49, 14 * damping * omega];
        const size = real ** 2 + imaginary ** 2;
        const steady = (t) => (real * Math.sin(7 * t) - imaginary * Math.cos(7 * t)) / size;
        const history = oscillate(
          pieces,
          { omega, weights: [1], rest: 0, start: [steady(0), (7 * real) / size] },
          damping,
        );
        expect(Math.abs(history[1] - steady(3)) * Math.sqrt(size)).toBeLessThan(1e-8);
      },
    ),
    { seed: 4, numRuns: 60 },
  );
});

test('a sudden pressure gives the undamped series, within the reported error', async () => {
  const times = [0.004, 0, 0.01, 0.033];
  const { history, error } = await solve(
    square({ loads: [pressure(1)], analysis: { type: 'transient', times }, tolerance: 1e-3 }),
  );
  const exact = times.map((t) => navier((omega) => (1 - Math.cos(omega * t)) / omega ** 2));
  expect(Math.max(...history.map(({ probes }, i) => Math.abs(probes[0].w - exact[i]))) / exact[2]).toBeLessThan(error);
  expect(error).toBeLessThan(1e-3);
});

test('a free plate under a short pulse drifts away at the speed of its impulse', async () => {
  const loads = [{ ...pressure(MASS), time: 'max(0, 1 - t/0.001)' }];
  const { history } = await solve(
    plate(rectangle(1, 1), { loads, probes: [[0.2, 0.7]], analysis: { type: 'transient', times: [2] } }),
  );
  expect(relativeError(history[0].probes[0].w, 0.0005 * (2 - 0.001 / 3))).toBeLessThan(1e-5);
});

test('a plate with no load and no start stays at rest', async () => {
  expect(await solve(square({ analysis: { type: 'transient', times: [1] } }))).toMatchObject({
    converged: true,
    history: [{ probes: [{ w: 0 }] }],
  });
});

test('the harmonic response has the amplitude and lag of the series, below and above resonances', async () => {
  const [frequencies, damping] = [[0, 30, 49.2, 150, 400], 0.03];
  const { result, states } = await analyse(
    square({ loads: [pressure(1)], analysis: { type: 'harmonic', frequencies, damping } }),
  );
  expect(result.converged).toBe(true);
  expect(states).toHaveLength(10);
  frequencies.forEach((frequency, i) => {
    const parts = (omega) => [omega ** 2 - (2 * Math.PI * frequency) ** 2, 4 * Math.PI * frequency * damping * omega];
    const [a, b] = [0, 1].map((k) => navier((omega) => parts(omega)[k] / Math.hypot(...parts(omega)) ** 2));
    const [{ amplitude, phase }] = result.response[i].probes;
    expect(relativeError(amplitude, Math.hypot(a, b))).toBeLessThan(2e-4);
    expect(phase).toBeCloseTo(((Math.atan2(b, a) * 180) / Math.PI + 360) % 360, 1);
  });
});

test('the modal mass of a sine is a quarter of the plate', async () => {
  expect((await analyse(square({ analysis: { type: 'modes', count: 1 } }))).modalMass(0) / MASS).toBeCloseTo(0.25, 3);
});
