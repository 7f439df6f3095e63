import { expect, it } from 'vitest';
import { parseMethod } from '../../src/cli/method-flag';
import { run } from '../../src/cli/run';
import { METHODS } from '../../src/engine/methods/table';
import { corners } from '../../src/model/examples/example';
import { record } from './terminal';

const model = JSON.stringify({
  version: 1,
  outline: corners([0, 0, 'clamped'], [1, 0, 'simple'], [1, 0.8, 'clamped'], [0, 0.8, 'simple']),
  section: { type: 'solid', material: { E: 2e11, nu: 0.3, density: 7850 }, thickness: 0.005 },
  analysis: { type: 'modes', count: 3 },
  tolerance: 1e-3,
});

const platelab = (line: string) => record((terminal) => run(line.split(' '), terminal), model);

it('reads numbers, pairs, lists and words as options', () => {
  expect(parseMethod('dq:points=9x11,grid=[0,0.5,1],delta=1e-4,boundary=built-in')).toEqual({
    name: 'dq',
    points: [9, 11],
    grid: [0, 0.5, 1],
    delta: 1e-4,
    boundary: 'built-in',
  });
});

it.each([
  ['dqq', 'did you mean dq?'],
  ['dq:point=9', 'did you mean points?'],
  ['dq:points', 'name=value'],
  ['dq:points=many', 'a whole number'],
  ['auto:points=9', 'no options'],
])('refuses --method %s before it solves', async (choice, cure) => {
  expect(await platelab(`solve - --method ${choice}`)).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining(cure),
  });
});

it('gives the deviation in the report, the JSON and the CSV', async () => {
  const line = 'solve - --method dq:points=7 --check';
  const { method, error, modes, check } = JSON.parse((await platelab(`${line} --json`)).out);
  expect([method, error]).toEqual(['dq', null]);
  expect(check.values[2].deviation).toBeCloseTo(modes[2].frequency / check.values[2].reference - 1, 12);
  expect(check.deviation).toBeGreaterThan(0.01);
  expect((await platelab(line)).out).toMatch(/Deviation from auto\nFrequencies .*Do not rely on it/s);
  const { out, err } = await platelab(`${line} --csv`);
  const [header, row] = out.split('\n').map((cells) => cells.split(','));
  expect(Number(row[header.indexOf('deviation from auto')])).toBe(check.deviation);
  expect(err).toContain('Do not rely on it');
});

it('lists every method with every option', async () => {
  const { out } = await platelab('methods');
  for (const { name, source, options } of METHODS)
    for (const word of [`${name}: `, source, ...Object.keys(options)]) expect(out).toContain(word);
  expect(JSON.parse((await platelab('methods dq --json')).out).options.points.pair).toBe(true);
});
