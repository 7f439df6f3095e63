import { expect, test, vi } from 'vitest';
import { Session } from '../../../src/engine/session';
import { analyse, solve } from '../../../src/engine/solve';
import { KrylovSpace } from '../../../src/numerics/eigen/krylov';
import { plate, pressure, rectangle, relativeError, rigidity } from '../../support/plates';

const [D, MASS, PI] = [rigidity(), 78.5, Math.PI];
const [WIDTH, FORCE, PROBE] = [1.3, [0.43, 0.29], [0.9, 0.55]];
const struck = (rest) =>
  plate(rectangle(WIDTH, 1, 'simple'), {
    theory: 'kirchhoff',
    loads: [{ type: 'point', at: FORCE, value: 1 }],
    probes: [PROBE],
    tolerance: 1e-3,
    ...rest,
  });

/** Navier's series under the unit force, given each mode's response to a unit acceleration and its wavenumbers. */
function navier([x, y], response, terms = 150) {
  let sum = 0;
  for (let m = 1; m < terms; m++)
    for (let n = 1; n < terms; n++) {
      const [a, b] = [(m * PI) / WIDTH, n * PI];
      const part = Math.sin(a * FORCE[0]) * Math.sin(b * FORCE[1]) * Math.sin(a * x) * Math.sin(b * y);
      sum += (4 * part * response((a * a + b * b) * Math.sqrt(D / MASS), a, b)) / (WIDTH * MASS);
    }
  return sum;
}

/** With the number of passes, and of the steps that built all their bases. */
async function counted(model, options) {
  const [steps, onProgress] = [vi.spyOn(KrylovSpace.prototype, 'step'), vi.fn()];
  const solution = await analyse(model, { ...options, onProgress });
  const counts = { passes: onProgress.mock.calls.length, steps: steps.mock.calls.length };
  steps.mockRestore();
  return { ...solution, ...counts };
}

test('a tone far up the spectrum takes two passes, and fewer vectors than there are modes below it', async () => {
  const [driving, damping] = [2 * PI * 2000, 0.004];
  const { result, motion, passes } = await counted(
    struck({ analysis: { type: 'harmonic', frequencies: [2000], damping } }),
  );
  const parts = (omega) => [omega ** 2 - driving ** 2, 2 * damping * omega * driving];
  const [a, b] = [0, 1].map((k) => navier(PROBE, (omega) => parts(omega)[k] / Math.hypot(...parts(omega)) ** 2, 400));
  const [{ amplitude, phase }] = result.response[0].probes;
  const miss = Math.hypot(amplitude * Math.cos((phase * PI) / 180) - a, amplitude * Math.sin((phase * PI) / 180) - b);
  expect(miss / result.largestAnywhere.amplitude).toBeLessThan(result.error);
  expect([result.converged, passes]).toEqual([true, 2]);
  expect(motion.shapes.length).toBeLessThan((WIDTH * driving * Math.sqrt(MASS / D)) / (4 * PI));
});

test('the moments after a sudden point force follow the series while many modes still ring', async () => {
  const [times, damping] = [[0.004, 0.012], 0.03];
  const { result, passes } = await counted(struck({ analysis: { type: 'transient', times, damping } }));
  const [still] = (await solve(struck({ tolerance: 1e-5, analysis: { type: 'static', linear: true } }))).probes;
  const root = Math.sqrt(1 - damping ** 2);
  const swing = (x) => Math.exp(-damping * x) * (Math.cos(root * x) + (damping / root) * Math.sin(root * x));
  const exact = times.map(
    (t) => still.My - navier(PROBE, (omega, a, b) => (D * (b * b + 0.3 * a * a) * swing(omega * t)) / omega ** 2),
  );
  const misses = result.history.map(({ probes }, i) => Math.abs(probes[0].My - exact[i]));
  expect(Math.max(...misses) / Math.max(...exact.map(Math.abs))).toBeLessThan(result.momentError);
  expect([result.converged, passes]).toEqual([true, 2]);
});

test('a session answers another damping from the modes that it has, and finds more where it must', async () => {
  const session = new Session();
  const driven = (frequencies, damping) =>
    struck({ loads: [pressure(1)], analysis: { type: 'harmonic', frequencies, damping } });
  await solve(driven([20, 150], 0.02), { session });
  for (const [model, reused] of [
    [driven([20, 150], 0.04), true],
    [driven([30, 900], 0.04), false],
  ]) {
    const { result, steps } = await counted(model, { session });
    const fresh = await solve({ ...model, tolerance: 1e-4 });
    const [got, exact] = [result, fresh].map(({ response }) => response[1].probes[0].amplitude);
    expect(relativeError(got, exact)).toBeLessThan(1e-3);
    expect([result.converged, steps === 0]).toEqual([true, reused]);
  }
  session.clear();
});

test('an all but weightless plate with one mass swings from its initial deflection as one oscillator', async () => {
  const section = { type: 'solid', thickness: 0.01, material: { E: 210e9, nu: 0.3, density: 1e-15 } };
  const flexibility = navier(FORCE, (omega) => 1 / omega ** 2, 600);
  const omega = 1 / Math.sqrt(5 * flexibility);
  const analysis = { type: 'transient', times: [0, 1 / omega], initial: { deflection: 0.001 } };
  const { history } = await solve(
    struck({ section, loads: [], masses: [{ at: FORCE, mass: 5 }], probes: [FORCE], analysis }),
  );
  expect(relativeError(history[0].probes[0].w, 0.001)).toBeLessThan(1e-6);
  expect(relativeError(history[1].probes[0].w, 0.001 * Math.cos(1))).toBeLessThan(1e-3);
});
