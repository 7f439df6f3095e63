import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { runVerify } from '../../src/cli/commands/verify';
import { run } from '../../src/cli/run';
import { BENCHMARKS } from '../../src/studies/verify/catalogue';
import { record } from '../cli/terminal';

const CASE = 'fung-2003-modified-weights/beam-clamped-modes';
const verify = (...args) => record((terminal) => run(['verify', ...args], terminal));
const beam = BENCHMARKS.find(({ id }) => id === `${CASE}:2`);
const spoiled = { ...beam, expect: [beam.expect[0], { ...beam.expect[1], value: beam.expect[1].value * 1.01 }] };

test('prints each benchmark with its source, and the count', async () => {
  const { status, out, err } = await verify(CASE);
  expect([status, err]).toEqual([0, '']);
  expect(out).toContain('Source: Fung 2003, Table III');
  expect(out).toMatch(/ok +Frequency ω of mode \d \[rad\/s\] +[\d.]+ +[\d.]+ +exact/);
  expect(out).toMatch(/\n3 of 3 agree\.\n$/);
  expect((await verify(CASE, '--values')).out.match(/ ok /g)).toHaveLength(6);
});

test('exits with 1 and names the benchmark that fails', async () => {
  const refused = { ...beam, id: `${CASE}:9`, method: { name: 'hdf' } };
  const { status, out } = await record((terminal) => runVerify([spoiled, refused], [], {}, terminal));
  expect(status).toBe(1);
  expect(out).toMatch(/FAIL +Frequency ω of mode 2 .* -0\.99\d* %/);
  expect(out).toContain('[method-not-applicable]');
  expect(out).toContain(`FAIL ${CASE}:2\nFAIL ${CASE}:9\n0 of 2 agree, 2 fail.`);
});

test('says when it leaves out slow ones', async () => {
  const both = [beam, { ...spoiled, slow: true }];
  const quick = await record((terminal) => runVerify(both, [], {}, terminal));
  expect(quick).toMatchObject({ status: 0, out: expect.stringContaining('Left out as slow: 1.') });
  expect((await record((terminal) => runVerify(both, [], { slow: true }, terminal))).status).toBe(1);
});

test('writes a row of CSV for each value', async () => {
  const { status, out } = await record((terminal) => runVerify([spoiled], [], { csv: true }, terminal));
  const { data } = Papa.parse(out.trim(), { header: true, dynamicTyping: true });
  expect([status, ...data.map(({ outcome }) => outcome)]).toEqual([1, 'agrees', 'fails']);
  expect(data[1]).toMatchObject({ benchmark: beam.id, method: 'dq', unit: 'rad/s', 'reference kind': 'published' });
  expect(data[1]['relative difference']).toBeCloseTo(data[1].value / data[1].reference - 1, 12);
});

test('prints a model that solves to the same value', async () => {
  const { benchmarks, agreed } = JSON.parse((await verify(beam.id, '--json')).out);
  const model = (await verify(beam.id, '--model')).out;
  const result = JSON.parse((await record((terminal) => run(['solve', '-', '--json'], terminal), model)).out);
  expect([agreed, result.method]).toEqual([1, 'dq']);
  expect(result.modes[0].omega).toBe(benchmarks[0].values[0].value);
});

test('lists by method without solving', async () => {
  const ids = async (method) => (await verify(CASE, '--list', '--method', method)).out.match(/^\S+/gm);
  expect(await ids('auto')).toEqual([`${CASE}:1`]);
  expect(await ids('own')).toEqual([`${CASE}:2`, `${CASE}:3`]);
});

test.each([
  [['no-such-plate'], 'No benchmark matches "no-such-plate"'],
  [[CASE, '--method', 'hdf'], 'with --method hdf'],
  [['--method', 'atuo'], 'did you mean auto?'],
  [[CASE, '--model'], `3 match. Name one, such as ${CASE}:1.`],
  [['--list', '--csv'], "'--list' cannot be used with option '--csv'"],
])('refuses %j', async (args, message) => {
  expect(await verify(...args)).toEqual({ status: 2, out: '', err: expect.stringContaining(message) });
});
