import { expect, it } from 'vitest';
import { analyse } from '../../src/engine/solve';
import { evenTimes } from '../../src/model/dynamic-lists';
import { corners } from '../../src/model/examples/example';
import type { Analysis } from '../../src/model/types';
import { DYNAMIC_CALLS } from '../../src/worker/calls/dynamic-calls';
import { RESULT_CALLS } from '../../src/worker/calls/result-calls';
import { picture } from '../../src/worker/calls/viewer-calls';
import { hold } from '../../src/worker/held';

/** A simply supported square of side 1, whose first mode is a product of sines with a quarter of the mass. */
const [RIGIDITY, MASS] = [(210e9 * 0.01 ** 3) / (12 * (1 - 0.3 ** 2)), 78.5];
const FIRST = Math.PI * Math.sqrt(RIGIDITY / MASS);
const STATIC = 1000 / (4 * Math.PI ** 4 * RIGIDITY);

async function square(analysis: Analysis) {
  const solution = await analyse({
    version: 1,
    outline: corners([0, 0, 'simple'], [1, 0, 'simple'], [1, 1, 'simple'], [0, 1, 'simple']),
    section: { type: 'solid', material: { E: 210e9, nu: 0.3, density: 7850 }, thickness: 0.01 },
    theory: 'kirchhoff',
    loads: [{ type: 'pressure', value: '1000*sin(pi*x)*sin(pi*y)' }],
    analysis,
    tolerance: 1e-3,
  });
  return hold(solution, true);
}

const highest = (shape: Float32Array = new Float32Array()) =>
  Math.max(...shape.filter((_, i) => i % 3 === 0).map(Math.abs));

it('draws every time of a transient to one height and one range of colours', async () => {
  const held = await square({ type: 'transient', times: evenTimes(1 / FIRST, 8) });
  for (const field of ['w', 'Mx'] as const) {
    const [quarter, half] = [2, 4].map((state) => picture(held, { state, field }));
    expect(quarter.range).toEqual(half.range);
    expect(quarter.peak).toBe(half.peak);
    expect(highest(quarter.shape)).toBeCloseTo(0.5, 2);
  }
  const peak = DYNAMIC_CALLS.transientPeak(held);
  expect([peak.state, DYNAMIC_CALLS.strongestState(held, 'Mx')]).toEqual([4, 4]);
  // After a whole period the plate is flat again, and what is left is error.
  expect(RESULT_CALLS.extremes(held, 8, 'w')).toHaveProperty('accuracy.scale', expect.closeTo(peak.w, 5));
  expect(peak.w / STATIC).toBeCloseTo(2, 2);
});

it('shows a resonance at its crest, where the part in phase with the load is nothing', async () => {
  const held = await square({ type: 'harmonic', frequencies: [1, FIRST], damping: 0.05 });
  const shown = picture(held, { state: 3, field: 'w' });
  expect(shown.state).toBe(2);
  expect(shown.range[1] / STATIC).toBeCloseTo(10, 1);
  expect(highest(shown.quadrature)).toBeLessThan(1e-3);
  expect((DYNAMIC_CALLS.harmonicPeak(held, 2)?.w ?? 0) / STATIC).toBeCloseTo(10, 2);
  expect((await DYNAMIC_CALLS.spectrum(held, 0, 1e-3)).frequencies[0] / FIRST).toBeCloseTo(1, 3);
});

it('strikes each mode by its shape squared over its mass', async () => {
  const { here } = DYNAMIC_CALLS.mobilities(await square({ type: 'modes', count: 3 }), [0.5, 0.5]);
  expect(here[0] * MASS).toBeCloseTo(4, 1);
  expect(here[1] + here[2]).toBeLessThan(1e-4 * here[0]);
});
