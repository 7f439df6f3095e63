import { expect, test } from '@playwright/test';
import { builtFiles } from './built-app';

test('no chunk imports an entry, which WebKit would run a second time', () => {
  const texts = [...builtFiles()].map(([name, body]) => ({ name, text: body.toString() }));
  const found = (pattern: RegExp) =>
    texts.flatMap(({ name, text }) => [...text.matchAll(pattern)].map(([, file]) => ({ by: name, file })));
  const entries = [
    ...found(/<script type="module"[^>]*\/([\w.-]+\.js)"/g),
    ...found(/new Worker\(.{0,40}?([\w.-]+\.js)/g),
  ].map(({ file }) => file);
  expect(entries.map((file) => file.split('-')[0])).toEqual(
    expect.arrayContaining(['index', 'solver.worker', 'study.worker', 'reader.worker']),
  );
  const imports = found(/(?:from|import)\s*\(?["'`]\.\/([\w.-]+\.js)/g);
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ file }) => entries.includes(file))).toEqual([]);
});
