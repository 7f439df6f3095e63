import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDrawing } from '../../../src/io/drawings/read';
import expected from '../../fixtures/drawings/expected.json';
import { read } from './samples';

const file = (name: string) => readFileSync(new URL(`../../fixtures/drawings/${name}`, import.meta.url));

test.each(Object.entries(expected))('%s gives the part that its author meant', (name, part) => {
  const { metres } = read(file(name));
  expect(metres.area / part.area).toBeCloseTo(1, 4);
  if ('holes' in part) expect(metres.holes).toHaveLength(part.holes);
});

test('a binary DXF keeps its code page', () => {
  expect(readDrawing(file('cp1251-bin.dxf')).figures.map(({ layer }) => layer)).toContain('Контур');
});
