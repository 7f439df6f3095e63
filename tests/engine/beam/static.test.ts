import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DiscreteBeam } from '../../../src/engine/beam/discretise';
import { staticGoal } from '../../../src/engine/beam/goals/static';
import { readProblem } from '../../../src/engine/beam/problem';
import { buildSpace } from '../../../src/engine/beam/space';
import { analyseBeam, solve } from '../../../src/index';
import { heap } from '../../../src/numerics/heap';
import { beam, EI, expectNear, m, P, point, pressure, q } from './beams';

test('a propped cantilever has its textbook moment, shear, reactions and peak', async () => {
  const result = await solve(beam({ ends: ['clamped', 'simple'], loads: [pressure()], probes: [[0], [1]] }));
  expectNear(result.probes[0].M, -q / 8);
  expectNear(result.probes[0].Q, (5 * q) / 8);
  expectNear(result.probes[1].slope, -q / (48 * EI));
  expectNear(result.supports[1].force, (3 * q) / 8);
  expect(Math.abs(result.supports[1].force - (3 * q) / 8)).toBeLessThan(result.supports[1].error);
  expect(result.supports[1].error).toBeLessThan(1e-6 * q);
  expectNear(result.maxDeflectionAt[0], (15 - Math.sqrt(33)) / 16);
  expectNear(result.maxDeflection, ((39 + 55 * Math.sqrt(33)) * q) / (65536 * EI));
  expect(result).toMatchObject({ method: 'auto', converged: true, warnings: [] });
});

test('guided ends, springs and self-weight', async () => {
  const half = await solve(beam({ ends: ['simple', 'guided'], loads: [{ type: 'self-weight', gravity: 10 }] }));
  expectNear(half.maxDeflection, (5 * 10 * m * 2 ** 4) / (384 * EI));
  const sprung = await solve(beam({ ends: [{ translation: 2e4, rotation: 3e4 }, 'free'], loads: [point(1)] }));
  expectNear(sprung.maxDeflection, P * (1 / (3 * EI) + 1 / 2e4 + 1 / 3e4));
  expectNear(sprung.supports[0].force, P);
});

test('point loads are exact however close they lie to each other or to a free end', async () => {
  const places = fc.array(fc.tuple(fc.integer({ min: 1, max: 10 }), fc.integer({ min: 1, max: 6 })), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(places, async (pairs) => {
      const at = pairs.map(([tenths, digits]) => tenths / 10 - 0.5 * 10 ** -digits);
      const result = await solve(beam({ ends: ['clamped', 'free'], loads: at.map((x) => point(x)), probes: [[0]] }));
      expectNear(
        result.maxDeflection,
        at.reduce((sum, a) => sum + (P * a * a * (3 - a)) / (6 * EI), 0),
        1e-11,
      );
      expectNear(result.probes[0].Q, P * at.length);
      expect(result.converged).toBe(true);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('a pressure on part of the span gets a node where it starts', async () => {
  const result = await solve(beam({ loads: [pressure('1000*max(0,min(1,1e12*(x-0.3)))')], probes: [[0.3]] }));
  expectNear(result.probes[0].Q, 245);
  expectNear(result.probes[0].M, 73.5);
});

test.each([1e10, 1e16])('a point load on a long beam on a foundation of %d, within the errors given', async (k) => {
  const model = beam({ length: 4, ends: ['free', 'free'], foundation: { winkler: k }, loads: [point(2)] });
  const result = await solve({ ...model, probes: [[2]] });
  const beta = (k / (4 * EI)) ** 0.25;
  expectNear(result.probes[0].w, (P * beta) / (2 * k), result.error);
  expectNear(result.probes[0].M, P / (4 * beta), result.momentError);
  expectNear(result.probes[0].Q, -P / 2, result.shearError);
  expectNear(result.reaction, P);
  expect(result.warnings).toEqual([expect.stringContaining('just past the load')]);
});

test.each([{ prestress: { N: 1e8 } }, { foundation: { pasternak: 1e8 } }])('a taut beam: %j', async (more) => {
  const result = await solve(beam({ ...more, loads: [pressure()], tolerance: 1e-8 }));
  const M = ((q * EI) / 1e8) * (1 - 1 / Math.cosh(50));
  expectNear(result.probes[0].M, M);
  expectNear(result.probes[0].w, (q / 8 - M) / 1e8);
  expectNear(result.supports[0].force, q / 2);
});

test.each([5, 7])('the moments of degree %d converge at one order less', (degree) => {
  const problem = readProblem(beam({ loads: [pressure('sin(3*pi*x)')] }));
  const places = Float64Array.from({ length: 401 }, (_, i) => i / 400);
  const [coarse, fine] = [8, 16].map((count) => {
    const nodes = Array.from({ length: count + 1 }, (_, i) => i / count);
    const space = buildSpace(nodes, degree, problem.ends, 1);
    const { M } = heap.scope(() => staticGoal.solve(new DiscreteBeam(problem, space), 0)).states[0](places);
    return Math.max(...M.map((value, i) => Math.abs(value - Math.sin(3 * Math.PI * places[i]) / (3 * Math.PI) ** 2)));
  });
  expect(Math.log2(coarse / fine)).toBeCloseTo(degree - 1, 0);
});

test('results scale with the units, from microbeams to bridges', async () => {
  const scaled = async (L, B) => {
    const { probes } = await solve({
      ...beam({ length: L, EI: B, loads: [point(0.3 * L, B / L ** 2)], probes: [[0.6 * L]] }),
      ends: ['clamped', { translation: (5 * B) / L ** 3, rotation: B / L }],
      foundation: { winkler: (300 * B) / L ** 4 },
      prestress: { N: (-4 * B) / L ** 2 },
    });
    return [probes[0].w / L, (probes[0].M * L) / B];
  };
  const unit = await scaled(1, 1);
  for (const [L, B] of [
    [1e-6, 1e-20],
    [300, 1e13],
  ])
    for (const [i, value] of (await scaled(L, B)).entries()) expectNear(value, unit[i]);
});

test('large deflection: a sine load on held ends, and the buckled shape of an unloaded strut', async () => {
  const [EA, k] = [2.4e9, Math.PI];
  const amplitude = 0.01;
  const load = EI * k ** 4 * amplitude + (EA * k ** 4 * amplitude ** 3) / 4;
  const analysis = { type: 'large-deflection', factors: [0.5, 1] };
  const bent = await solve(beam({ EA, loads: [pressure(`${load}*sin(pi*x)`)], analysis }));
  expectNear(bent.steps[1].maxDeflection, amplitude);
  expectNear(bent.linearDeflection, load / (EI * k ** 4));
  for (const N of [-1.01e5, -1.5e5, -2e5, -3e5, -5e5, -1e6, -1e7]) {
    const strut = await solve(beam({ EA, prestress: { N }, analysis: { type: 'large-deflection' } }));
    expectNear(strut.steps[0].maxDeflection, (2 / k) * Math.sqrt((-N - EI * k * k) / EA), 1e-6);
    expect(strut.warnings).toEqual([expect.stringContaining('buckled shape')]);
  }
});

test('large deflection: a free beam sinks into a cubic foundation', async () => {
  const foundation = { winkler: 1e4, cubic: 1e8 };
  const analysis = { type: 'large-deflection' };
  const result = await solve(beam({ ends: ['free', 'free'], foundation, loads: [pressure(200 + 800)], analysis }));
  expectNear(result.steps[0].probes[0].w, 0.02);
  expect(result.converged).toBe(true);
});

test('a preview has no estimate, progress is reported, and an abort rejects', async () => {
  const model = beam({ loads: [pressure()] });
  expect((await analyseBeam(model, { preview: true })).result).toMatchObject({ error: null, converged: false });
  const control = new AbortController();
  const aborted = analyseBeam(model, { signal: control.signal, onProgress: () => control.abort(new Error('stop')) });
  await expect(aborted).rejects.toThrow('stop');
});
