import { expect, it } from 'vitest';
import { isLarge, isWithinReference, ratedBy } from '../../src/engine/check';
import { crossCheck, deviationFrom } from '../../src/engine/deviation';
import { analyse, analyseBeam } from '../../src/engine/solve';
import { corners } from '../../src/model/examples/example';

const plate = (rest: object = {}, E = 2e11) => ({
  version: 1,
  outline: corners([0, 0, 'simple'], [1, 0, 'simple'], [1, 0.8, 'simple'], [0, 0.8, 'simple']),
  section: { type: 'solid', material: { E, nu: 0.3, density: 7850 }, thickness: 0.005 },
  loads: [{ type: 'pressure', value: 1000 }],
  probes: [[0.5, 0.4]],
  tolerance: 1e-3,
  ...rest,
});

const beam = (rest: object = {}, EI = 100) => ({
  version: 1,
  kind: 'beam',
  length: 2,
  EI,
  massPerLength: 3,
  ends: ['simple', 'simple'],
  loads: [{ type: 'point', at: [0.7], value: 1 }],
  probes: [[1]],
  ...rest,
});

it('tells a softer plate by its deflections, while its moments agree', async () => {
  const check = deviationFrom(await analyse(plate({}, 2e11 / 1.03)), await analyse(plate()));
  expect(check.deviation).toBeCloseTo(0.03, 5);
  expect(check.momentDeviation).toBeLessThan(1e-6);
  expect(check.fieldDeviations?.moments).toBeLessThan(1e-6);
  expect(isLarge(check)).toBe(true);
});

it.each([
  [{ analysis: { type: 'modes' } }, 'frequencies', 0.1],
  [{ analysis: { type: 'modes' }, ends: ['free', 'free'] }, 'frequencies', 0.1],
  [{ analysis: { type: 'buckling' }, prestress: { N: -1 } }, 'buckling factors', 0.21],
  [{ analysis: { type: 'backbone', amplitudes: [0.01] } }, 'frequencies', 0.1],
  [{ analysis: { type: 'static' } }, 'deflections', 1 - 1 / 1.21],
  [{ analysis: { type: 'large-deflection', factors: [1, 2] } }, 'deflections', 1 - 1 / 1.21],
  [{ analysis: { type: 'harmonic', frequencies: [0.001, 0.002] } }, 'deflections', 1 - 1 / 1.21],
  [{ analysis: { type: 'transient', times: [0, 50], damping: 0.5 } }, 'deflections', 1 - 1 / 1.21],
])('measures a beam that is 21 percent stiffer in %j', async (rest, quantity, expected) => {
  const reference = await analyseBeam(beam(rest));
  const check = deviationFrom(await analyseBeam(beam(rest, 121)), reference);
  expect(check.quantity).toBe(quantity);
  expect(check.deviation).toBeCloseTo(expected, 3);
  expect(deviationFrom(reference, reference).deviation).toBe(0);
});

it('takes a missed buckling load, or a value that is no number, for wholly wrong', async () => {
  const strut = await analyseBeam(beam({ analysis: { type: 'buckling' }, prestress: { N: -1 } }));
  for (const buckling of [[], [{ factor: Number.NaN }]])
    expect(deviationFrom({ ...strut, result: { ...strut.result, buckling } }, strut).deviation).toBe(1);
});

it('never rates a result better than auto itself', async () => {
  const solution = await analyse(plate({ method: { name: 'dq' } }));
  const check = await crossCheck(solution);
  expect(isWithinReference(check)).toBe(true);
  expect(ratedBy(solution.result, check).error).toBeGreaterThanOrEqual(check.reference?.error ?? Infinity);
});

it('reports that auto refuses, and claims no deviation', async () => {
  const solution = await analyse(plate({ method: { name: 'dq' } }));
  const outline = corners([0, 0], [1, 0], [1, 0.8], [0, 0.8]);
  const check = await crossCheck({ ...solution, model: { ...solution.model, outline } });
  expect(check).toMatchObject({ deviation: null, reference: null, failure: { code: 'unsupported-plate' } });
  expect(ratedBy(solution.result, check).error).toBeNull();
});
