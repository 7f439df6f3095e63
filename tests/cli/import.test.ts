import { expect, test } from 'vitest';
import { run } from '../../src/cli/run';
import { parseModel } from '../../src/model/parse';
import { box, circle, dxf, line, polygon, regular } from '../io/drawings/samples';
import { record } from './terminal';

const drawing = dxf([box(0, 0, 70, 50, 8, 'Cut'), polygon(regular(24, 10, 200, 0))], { header: [] });
const platelab = (words: string[], input = drawing) =>
  record((terminal) => run(['import', '-', ...words], terminal), input);
const json = async (...words: string[]) => JSON.parse((await platelab(['--json', ...words])).out);

test('--json gives the largest part, and says what was assumed', async () => {
  const { model, area, parts, notes } = await json();
  expect(model.outline.edges[1]).toEqual({ from: [0.07, 0] });
  expect([area, parts]).toEqual([expect.closeTo(0.0035, 12), 2]);
  expect(notes.join(' ')).toMatch(/millimetres.*--part.*--keep-facets/);
});

test('the flags choose the unit, the part, the curves and the layers', async () => {
  expect((await json('--unit', 'm', '--part', '2', '--fit-curves')).area).toBeCloseTo(100 * Math.PI, 8);
  expect((await json('--part', '2', '--keep-facets')).model.outline.edges).toHaveLength(24);
  expect((await json('--layer', 'cut')).parts).toBe(1);
});

test('without --json the output is a model file, and the notes go to standard error', async () => {
  const { status, out, err } = await platelab([]);
  expect([status, parseModel(JSON.parse(out)).outline.type]).toEqual([0, 'path']);
  expect(err).toContain('millimetres');
});

test('a part in doubt is refused with its place, and taken with --force', async () => {
  const open = dxf([line([0, 0], [90, 0]), line([90, 0], [90, 50]), line([90, 50], [0, 50]), circle(20, 20, 4)]);
  const refused = await platelab(['--json'], open);
  expect(refused.status).toBe(1);
  expect(JSON.parse(refused.out).failure).toMatchObject({ at: [0, 0], message: expect.stringContaining('--force') });
  const forced = JSON.parse((await platelab(['--json', '--force'], open)).out);
  expect([forced.model.outline.type, forced.notes[0]]).toEqual(['circle', expect.stringContaining('only a hole')]);
});

test('failures name their cause', async () => {
  expect((await json('--part', '3')).failure.message).toContain('has 2 parts');
  expect(await platelab([], drawing.slice(0, 150))).toMatchObject({
    status: 1,
    err: expect.stringContaining('truncated'),
  });
  expect(await platelab(['--unit', 'ell'])).toMatchObject({ status: 2, err: expect.stringContaining('--unit') });
});
