import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseAnyModel } from '../../src/model/parse';
import { displayUnit } from '../../src/model/units';
import { createPool } from '../../src/studies/pool';
import { agreement, shareOfAllowed, worstOf } from '../../src/studies/verify/agreement';
import { KIND_OF_ORIGIN, modelOf } from '../../src/studies/verify/benchmark';
import { BENCHMARKS } from '../../src/studies/verify/catalogue';
import { valueTexts } from '../../src/studies/verify/numbers';
import { quantityOf } from '../../src/studies/verify/quantity';
import { select, toRun } from '../../src/studies/verify/select';
import { headline, verdictOf, verify } from '../../src/studies/verify/verify';
import { localPool } from '../support/local-pool';

const named = (id) => BENCHMARKS.find((benchmark) => benchmark.id === id);
const beam = named('fung-2003-modified-weights/beam-clamped-modes:2');
const omega = { path: 'modes.0.omega', value: -200, within: 0.01, origin: 'exact' };
const resultWith = (value) => ({ modes: [{ omega: value }], error: 1e-5 });

describe('agreement', () => {
  test('is relative to the size of the reference, and signed', () => {
    expect(agreement(omega, resultWith(-199))).toEqual({
      value: -199,
      difference: 0.005,
      allowed: 0.01,
      relative: true,
      error: 1e-5,
      agrees: true,
    });
    expect([-197, -203, 200].map((value) => agreement(omega, resultWith(value)).agrees)).toEqual([false, false, false]);
  });

  test('is absolute for a reference of zero', () => {
    const zero = { path: omega.path, value: 0, absolute: 1e-4 };
    expect([0, -9e-5, 2e-4].map((value) => agreement(zero, resultWith(value)).agrees)).toEqual([true, true, false]);
  });

  test.each([Number.NaN, Number.POSITIVE_INFINITY, null, undefined, '0', []])('%s never agrees', (value) => {
    for (const expected of [omega, { path: omega.path, value: 0, absolute: 1 }])
      expect(agreement(expected, resultWith(value))).toMatchObject({ value: null, difference: null, agrees: false });
  });

  test('takes the estimate that covers the quantity', () => {
    const result = { probes: [{}], reaction: 1, error: 1, momentError: 2, shearError: 3 };
    const paths = ['probes.0.w', 'probes.0.Mxy', 'probes.0.Nx', 'probes.0.Qx', 'reaction'];
    expect(paths.map((path) => agreement({ ...omega, path }, result).error)).toEqual([1, 2, 2, 3, null]);
  });

  test('the value on show fails whenever any does', () => {
    const values = fc.array(fc.oneof(fc.double(), fc.double({ min: -203, max: -197 })), { minLength: 1 });
    const property = fc.property(values, (numbers) => {
      const found = numbers.map((value) => agreement(omega, resultWith(value)));
      expect(found[worstOf(found)].agrees).toBe(found.every(({ agrees }) => agrees));
      for (const each of found) expect(shareOfAllowed(each) <= 1).toBe(each.agrees);
    });
    fc.assert(property, { seed: 9 });
  });
});

describe('the catalogue', () => {
  test('has valid models, with references that can be judged', () => {
    expect(new Set(BENCHMARKS.map(({ id }) => id)).size).toBe(BENCHMARKS.length);
    for (const benchmark of BENCHMARKS) {
      const { id, expect: expectations } = benchmark;
      expect(parseAnyModel(modelOf(benchmark)), id).toMatchObject({ name: benchmark.title, method: benchmark.method });
      expect(new Set(expectations.map(({ path }) => path)).size, id).toBe(Math.max(1, expectations.length));
      for (const { value, within, absolute, origin } of expectations) {
        expect(value === 0 ? absolute : within, id).toBeGreaterThan(0);
        expect(KIND_OF_ORIGIN, id).toHaveProperty(origin);
      }
    }
  });

  test('leaves out refusals and the plates that are only timed, and heads every folder', () => {
    expect(BENCHMARKS.filter(({ id }) => /refus|^speed/.test(id)).map(({ id }) => id)).toEqual([]);
    expect(BENCHMARKS.filter(({ id, group }) => id.startsWith(`${group}/`))).toEqual([]);
  });

  test('cites a year for every published value', () => {
    const published = BENCHMARKS.filter(({ expect }) =>
      expect.some(({ origin }) => KIND_OF_ORIGIN[origin] === 'published'),
    );
    expect(published.map(({ source }) => source).filter((source) => !/[A-Za-z.] (19|20)\d\d\b/.test(source))).toEqual(
      [],
    );
  });

  test('is searched by every word, whatever its case and accents, and by method', () => {
    const ids = (selection) => select(BENCHMARKS, selection).map(({ id }) => id);
    expect(ids({ search: beam.id })).toEqual([beam.id]);
    expect(ids({ search: ' MACIĄG  struck', method: 'auto' })).toEqual([
      'maciag-2011-trefftz-vibration/initial-velocity:1',
    ]);
    expect(ids({ search: "N'Diaye 1992" })).toEqual(ids({ search: 'jirousek' }));
    expect(ids({ search: '.*' })).toEqual([]);
    const [auto, own] = ['auto', 'own'].map((method) => ids({ search: '', method }));
    expect([...auto, ...own].sort()).toEqual(ids({ search: '' }).sort());
  });

  test('runs the slow ones when asked, or when there are no others', () => {
    const slow = { ...beam, slow: true };
    expect([toRun([beam, slow], false), toRun([beam, slow], true), toRun([slow], false)]).toEqual([
      [beam],
      [beam, slow],
      [slow],
    ]);
  });
});

describe('words and numbers', () => {
  const model = { probes: [[0.5, 0.25]], analysis: { factors: [1, 2.5], times: [0.01], amplitudes: [0.002] } };
  test.each([
    ['probes.0.Mxy', 'Moment Mxy at (0.5, 0.25) m', 'N·m/m'],
    ['steps.1.probes.0.w', 'Deflection at (0.5, 0.25) m, load × 2.5', 'm'],
    ['history.0.probes.0.w', 'Deflection at (0.5, 0.25) m, after 0.01 s', 'm'],
    ['modes.2.omega', 'Frequency ω of mode 3', 'rad/s'],
    ['modes.0.frequency', 'Frequency of mode 1', 'Hz'],
    ['backbone.0.omega', 'Frequency ω at an amplitude of 0.002 m', 'rad/s'],
    ['buckling.0.factor', 'Buckling factor of mode 1', ''],
    ['supports.1.force', 'Reaction of support 2', 'N'],
  ])('%s', (path, label, symbol) => {
    expect(quantityOf(model, path)).toMatchObject({ label, unit: { symbol, size: 1 } });
  });

  test('follow the units on show', () => {
    const { label, unit } = quantityOf(model, 'probes.0.w', (quantity) => displayUnit(quantity, 'mm'));
    expect([label, unit.symbol]).toEqual(['Deflection at (500, 250) mm', 'mm']);
    const checked = { ...agreement({ ...omega, value: 0.002 }, resultWith(0.00202002)), reference: 0.002 };
    expect(valueTexts(checked, unit)).toMatchObject({
      value: '2.02',
      reference: '2',
      difference: '1.001 %',
      allowed: '1 %',
    });
  });
});

describe('a run', () => {
  const statuses = ({ benchmarks }) => benchmarks.map(({ status }) => status);

  test('fails a wrong value, a missing one, a refusal and a benchmark with nothing to check', async () => {
    const [first, second] = beam.expect;
    const spoiled = [
      { ...beam, expect: [first, { ...second, value: second.value * 1.01 }] },
      { ...beam, expect: [{ ...first, path: 'modes.99.omega' }] },
      { ...beam, method: { name: 'hdf' } },
      { ...beam, expect: [] },
    ];
    const reports = [];
    const findings = await verify([beam, ...spoiled], localPool(), (...report) => reports.push(report));
    expect(statuses(findings)).toEqual(['agrees', 'fails', 'fails', 'fails', 'fails']);
    expect(findings.benchmarks[1].values.map(({ agrees }) => agrees)).toEqual([true, false]);
    expect(findings.benchmarks[3].failure.code).toBe('method-not-applicable');
    expect(headline(findings)).toBe('1 of 5 agrees, 4 fail');
    expect(reports.map(([, { done }]) => done)).toEqual([0, 1, 2, 3, 4, 5]);
    expect(headline(reports[1][0])).toBe('1 of 5 agrees, 4 not run');
  });

  test('fails when its worker does', async () => {
    const broken = () => ({ run: () => Promise.reject(new RangeError('out of memory')), terminate: () => undefined });
    const findings = await verify([beam], createPool(broken, 1), () => undefined);
    expect(findings).toMatchObject({ agreed: 0, failed: 1 });
    expect(findings.benchmarks[0].failure.message).toContain('out of memory');
  });

  test('keeps what it has found when it is cancelled', async () => {
    const pool = localPool();
    let kept = { benchmarks: [] };
    const run = verify([beam, beam, beam], pool, (findings, { done }) => {
      kept = findings;
      if (done === 1) pool.close();
    });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
    expect(statuses(kept)).toEqual(['agrees', 'not-run', 'not-run']);
    expect(kept.benchmarks[1]).toEqual(verdictOf(beam));
  });
});
