import { expect, test } from 'vitest';
import { run } from '../../src/cli/run';
import { parseModel } from '../../src/model/parse';
import { box, dxf, polygon, regular } from '../io/drawings/samples';
import { record } from './terminal';

const drawing = dxf([box(0, 0, 70, 50, 8, 'Cut'), polygon(regular(24, 10, 200, 0))], { header: [] });
const platelab = (words: string[], input = drawing) =>
  record((terminal) => run(['import', '-', ...words], terminal), input);
const json = async (...words: string[]) => JSON.parse((await platelab(['--json', ...words])).out);

test('--json gives the largest part, and says what was assumed', async () => {
  const { model, area, parts, notes } = await json();
  expect(model.outline.edges[1]).toEqual({ from: [0.07, 0] });
  expect([area, parts]).toEqual([expect.closeTo(0.0035, 12), 2]);
  expect(notes.join(' ')).toMatch(/millimetres.*--part.*--fit-curves/);
});

test('the flags choose the unit, the part, the curves and the layers', async () => {
  expect((await json('--unit', 'm', '--part', '2', '--fit-curves')).area).toBeCloseTo(100 * Math.PI, 8);
  expect((await json('--layer', 'cut')).parts).toBe(1);
});

test('without --json the output is a model file, and the notes go to standard error', async () => {
  const { status, out, err } = await platelab([]);
  expect([status, parseModel(JSON.parse(out)).outline.type]).toEqual([0, 'path']);
  expect(err).toContain('millimetres');
});

test('failures name their cause', async () => {
  expect((await json('--part', '3')).failure.message).toContain('has 2 parts');
  expect(await platelab([], drawing.slice(0, 150))).toMatchObject({
    status: 1,
    err: expect.stringContaining('truncated'),
  });
  expect(await platelab(['--unit', 'ell'])).toMatchObject({ status: 2, err: expect.stringContaining('--unit') });
});
