import { expect, test, vi } from 'vitest';
import * as system from '../../../src/engine/fem/assembly/system';
import * as recovery from '../../../src/engine/fem/fields/recovery';
import { analyse, solve } from '../../../src/engine/solve';
import { plate, pressure, rectangle, relativeError } from '../../support/plates';

const slab = (rest) =>
  plate(rectangle(1.4, 1, ['simple', 'free', 'clamped', 'free']), {
    theory: 'kirchhoff',
    analysis: { type: 'static', linear: true },
    supports: [{ type: 'point', at: [0.9, 0.4] }],
    probes: [[0.4, 0.6]],
    ...rest,
  });

test.each([1e-2, 1e-6])('a combination that cancels to %f of its cases is as good as it says', async (left) => {
  const ripple = `${1000 * left} * sin(9 * x) * cos(4 * y)`;
  const loads = [
    { ...pressure(1000), case: 'a' },
    { ...pressure(`1000 + ${ripple}`), case: 'b' },
  ];
  const result = await solve(slab({ loads, combinations: [{ name: 'rest', factors: { a: -1, b: 1 } }] }));
  const exact = await solve(slab({ loads: [pressure(ripple)], tolerance: 1e-6 }));
  const [rest] = result.combinations;
  expect(result.converged).toBe(true);
  expect(relativeError(rest.maxDeflection, exact.maxDeflection)).toBeLessThan(result.error);
  expect(Math.abs(rest.supports[0].force - exact.supports[0].force)).toBeLessThan(rest.supports[0].error);
  expect(rest.supports[0].error).toBeLessThan(0.01 * 1000 * left);
});

test('a combination that cancels exactly is nothing, and converges', async () => {
  const loads = ['a', 'b'].map((name) => ({ ...pressure(1000), case: name }));
  const result = await solve(slab({ loads, combinations: [{ name: 'none', factors: { a: -1, b: 1 } }] }));
  expect(result.converged).toBe(true);
  expect(Math.abs(result.combinations[0].maxDeflection)).toBe(0);
});

test('many combinations keep the fields of their cases alone, whose round-off one blend checks', async () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f'];
  const loads = names.map((name, k) => ({ ...pressure(`1000 * cos(${k} * x)`), case: name }));
  const combinations = Array.from({ length: 20 }, (_, i) => ({
    name: `k${i}`,
    factors: Object.fromEntries(names.map((name, k) => [name, Math.sin(i + 7 * k)])),
  }));
  const [recover, apply] = [vi.spyOn(recovery, 'recover'), vi.spyOn(system, 'applyStiffness')];
  const { result, states } = await analyse(slab({ loads, combinations }));
  const most = ({ mock }) => Math.max(...mock.calls.map(([, vectors]) => vectors.length));
  // The dual solution comes with the cases.
  expect([most(recover), most(apply)]).toEqual([names.length + 1, 1]);
  vi.restoreAllMocks();

  const at = Float64Array.of(1.1, 0.7);
  const { factors } = combinations[13];
  for (const read of [(state) => state.deflection(at)[0], (state) => state.resultants(at).Qy[0]]) {
    const sum = names.reduce((total, name, k) => total + factors[name] * read(states[1 + k]), 0);
    expect(relativeError(read(states[1 + names.length + 13]), sum)).toBeLessThan(1e-10);
  }
  for (const { load, reaction } of result.combinations) expect(Math.abs(load - reaction)).toBeLessThan(1e-5);
});
