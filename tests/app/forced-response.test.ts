import { expect, it } from 'vitest';
import { chooseAnalysis, forcedWayOut } from '../../src/app/beam/edits';
import { analyseBeam } from '../../src/engine/solve';
import { NEW_BEAM } from '../../src/model/examples/beams';

it('gives a forced response of a new beam, whose load it spreads', async () => {
  const beam = structuredClone(NEW_BEAM);
  chooseAnalysis(beam, 'forced-response');
  expect(beam.loads).toEqual([{ type: 'pressure', value: 500 }]);
  expect(forcedWayOut(beam)).toBeUndefined();
  expect((await analyseBeam(beam)).result.converged).toBe(true);
});

it.each([
  [{ loads: [{ type: 'point', at: [0.5], value: 80 }] }, /Spread/],
  [{ ends: ['clamped', 'free'], loads: [{ type: 'pressure', value: 1 }] }, /harmonic/],
])('keeps the loads that a user gave, and offers a way out that works', async (changes, label) => {
  const beam = structuredClone({ ...NEW_BEAM, ...changes });
  chooseAnalysis(beam, 'forced-response');
  expect(beam.loads).toEqual(changes.loads);
  const way = forcedWayOut(beam);
  expect(way.label).toMatch(label);
  way.take(beam);
  expect((await analyseBeam(beam)).result.converged).toBe(true);
});
