import Papa from 'papaparse';
import { beforeAll, describe, expect, it } from 'vitest';
import { costCurves } from '../../src/app/studies/compare/cost-curves';
import { run } from '../../src/cli/run';
import { READINGS } from '../../src/engine/analyses/readings/table';
import { chooseMethod } from '../../src/engine/methods/choice';
import { METHODS } from '../../src/engine/methods/table';
import { type Comparison, compare } from '../../src/studies/compare/compare';
import { describeSetting, planComparison } from '../../src/studies/compare/plan';
import { cellsOf, inOrder } from '../../src/studies/compare/tables';
import { record } from '../cli/terminal';
import { localPool } from '../support/local-pool';
import { plate, pressure, rectangle, relativeError, rigidity, solid } from '../support/plates';

const NAVIER = 0.00406235266;
const square = plate(rectangle(1, 1, 'simple'), { loads: [pressure(1000)], probes: [[0.5, 0.5]], tolerance: 1e-3 });
const beam = {
  version: 1,
  kind: 'beam',
  length: 1,
  EI: 1,
  massPerLength: 1,
  ends: ['simple', 'simple'],
  analysis: { type: 'modes', count: 2 },
};
const quietly = () => undefined;

/** Gives some jobs an outcome of the test's own. */
function poolWith(replace) {
  const pool = localPool();
  return { ...pool, run: (name, input, seconds) => replace(input, seconds) ?? pool.run(name, input) };
}

describe('the simply supported square', () => {
  const reports = [];
  let comparison: Comparison;
  const runsOf = (name) => inOrder(comparison.methods.find((method) => method.name === name));

  beforeAll(async () => {
    // To keep the test short, only two families are refined.
    const failure = { code: 'too-large', message: 'Left out.' };
    const isDear = ({ name, divisions = 0, points = 0 }) =>
      !['auto', 'dq', 'hdf'].includes(name) || divisions > 16 || points > 15;
    const pool = poolWith(({ model }, seconds) => (seconds && isDear(model.method) ? { failure } : undefined));
    comparison = await compare({ ...square, theory: 'kirchhoff' }, pool, (_, progress) => reports.push(progress));
  });

  it('has Navier’s deflection by every method that fits, each with its own unknowns', () => {
    const exact = (NAVIER * 1000) / rigidity();
    expect(relativeError(comparison.reference.value, exact)).toBeLessThan(1e-6);
    const usual = comparison.methods.flatMap(({ runs }) => runs.slice(0, 1));
    expect(usual).toHaveLength(METHODS.length - 1);
    expect(new Set(usual.map(({ value }) => value)).size).toBe(usual.length);
    for (const { value, check } of usual) {
      expect(relativeError(value, exact)).toBeLessThan(0.05);
      expect(check.deviation).toBeGreaterThan(0.9 * relativeError(value, exact) - 1e-6);
    }
    expect(comparison.methods.find(({ name }) => name === 'trefftz-time').obstacle).toMatch(/transient/);
  });

  it('shows the deviation falling as a method is refined', () => {
    for (const name of ['dq', 'hdf']) {
      const deviations = runsOf(name).flatMap(({ check }) => check?.deviation ?? []);
      expect(deviations.length).toBeGreaterThan(2);
      expect(deviations).toEqual(deviations.toSorted((a, b) => b - a));
    }
  });

  it('counts up to a total that leaves out the steps given up', () => {
    const solves = comparison.methods.flatMap(({ runs }) => runs).length + 1;
    expect(reports.map(({ done }) => done)).toEqual([...Array(solves + 1).keys()]);
    expect(reports.at(-1).total).toBe(solves);
  });

  it('claims no deviation below the error of the reference', () => {
    const [first] = runsOf('dq');
    const check = { ...first.check, deviation: 1e-9, reference: { error: 1e-5, momentError: 0 } };
    expect(cellsOf({ ...first, check }).deviation).toBe('< 0.001 %');
    const { series } = costCurves({ ...comparison, reference: { error: 1e-3 } }, 'unknowns');
    expect(Math.min(...series.flatMap(({ values }) => values.filter(Number.isFinite)))).toBe(0.1);
  });
});

it('refines every named method through values that it accepts', () => {
  for (const { name, refinement } of METHODS.slice(1)) {
    for (const value of refinement.values)
      expect(chooseMethod({ method: { name, [refinement.option]: value } }).options[refinement.option]).toBe(value);
  }
});

it('keeps the options of the model’s method, and changes one where that makes a method fit', () => {
  const usual = (model) => describeSetting(planComparison(model).find(({ name }) => name === 'dq').settings[0]);
  expect(usual({ ...square, method: { name: 'dq', grid: 'legendre', points: [9, 11] } })).toBe(
    'points 9 × 11, grid legendre',
  );
  expect(usual({ ...square, outline: rectangle(1, 1, ['clamped', 'free', 'free', 'free']) })).toBe(
    'points 15, boundary curvature',
  );
});

it('lists the lowest elastic frequency, and no deflection for a run that stopped short', () => {
  expect(READINGS.modes.headline.of({ modes: [0, 1e-9, 12, 30].map((frequency) => ({ frequency })) })).toBe(12);
  expect(
    READINGS['large-deflection'].headline.of({ steps: [{ factor: 1, maxDeflection: 1 }] }, { factors: [1, 2] }),
  ).toBeUndefined();
});

it('falls back on the model’s tolerance for the reference, and says when there is none', async () => {
  const late = { failure: { code: 'too-large', message: 'Late.' } };
  const looser = await compare(
    beam,
    poolWith(({ model }) => (model.tolerance < 1e-4 ? late : undefined)),
    quietly,
  );
  expect(looser.reference.tolerance).toBe(1e-4);
  const none = await compare(
    beam,
    poolWith(({ model }) => (model.method.name === 'auto' ? late : undefined)),
    quietly,
  );
  expect(none.methods[1].runs[0]).toMatchObject({ value: expect.closeTo(Math.PI / 2), check: { deviation: null } });
});

it('lists a method that refuses only as it solves among those that do not fit', async () => {
  const refusal = { failure: { code: 'method-not-applicable', message: 'Not for this.' } };
  const { methods } = await compare(
    beam,
    poolWith(({ model }) => (model.method.name === 'dq' ? refusal : undefined)),
    quietly,
  );
  expect(methods[1]).toMatchObject({ obstacle: 'Not for this.', runs: [] });
});

describe('platelab compare', () => {
  const platelab = (line, model) => record((terminal) => run(line.split(' '), terminal), JSON.stringify(model));

  it('prints a table or CSV', async () => {
    const text = await platelab('compare -', beam);
    expect(text.out).toMatch(/^Deviations are from auto at a tolerance of 1e-6/);
    expect(text.out).toMatch(/dq: points 15 +1\.5707\d+/);
    const { data } = Papa.parse((await platelab('compare - --csv', beam)).out, { header: true, dynamicTyping: true });
    expect(data[0]).toMatchObject({
      method: 'auto',
      role: 'reference',
      'lowest frequency (Hz)': expect.closeTo(Math.PI / 2, 6),
    });
  });

  it('names a fault of the model once, and a fault of the command line', async () => {
    const loose = await platelab('compare -', { ...square, outline: rectangle(1, 1) });
    expect(loose).toEqual({ status: 1, out: '', err: expect.stringMatching(/\[unsupported-plate\]\n$/) });
    expect((await platelab('compare - --workers 0', beam)).status).toBe(2);
    expect((await platelab('compare', beam)).status).toBe(2);
  });
});

it('measures each method against auto in that method’s own theory', async () => {
  const thick = { ...square, section: solid(0.2) };
  const measure = async (name) =>
    (await localPool().run('compare', { model: { ...thick, method: { name } }, reference: thick })).value;
  const [thin, sheared] = [await measure('dq'), await measure('hdf')];
  expect([thin.theory, sheared.theory]).toEqual(['kirchhoff', 'mindlin']);
  expect(sheared.referenceValue / thin.referenceValue).toBeCloseTo(1.207, 2);
  expect(Math.max(thin.check.deviation, sheared.check.deviation)).toBeLessThan(0.01);
});
