import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const FORMATTING = /\.to(Precision|Fixed|Exponential|LocaleString)\(|Intl\.(NumberFormat|ListFormat)/;

const ALLOWED = [
  'model/format.ts',
  'model/rounding.ts',
  // It writes an expression for a program to read, with every digit.
  'io/polynomial-text.ts',
  // It asks which decimal mark the browser's language has.
  'app/frame/browser-preferences.ts',
];

it('writes numbers only in model/format.ts, and rounds them only in model/rounding.ts', () => {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) => /\.tsx?$/.test(file));
  const formatting = files.filter((file) => FORMATTING.test(readFileSync(`src/${file}`, 'utf8')));
  expect(formatting.map((file) => file.replaceAll('\\', '/')).sort()).toEqual(ALLOWED.toSorted());
});
