import { expect, it } from 'vitest';
import { progressPhrases, resultPhrases } from '../../src/app/status/status-text';
import type { Result } from '../../src/engine/result';
import { displayUnit, type UnitSystem } from '../../src/model/units';

it.each<[number, UnitSystem, string]>([
  [629_500, 'mm', '629.5 kN'],
  [-629_500, 'si', '−629.5 kN'],
  [629_500, 'us', '141.52 kip'],
  [3.25e7, 'mm', '32.5'],
  [312.5, 'mm', '312.5'],
])('writes a load of %d N in %s units as %s', (load, system, text) => {
  const result = { error: 1e-5, unknowns: 100, seconds: 0.1, load, reaction: load } as Result;
  expect(resultPhrases(result, displayUnit('force', system)).at(-1)).toContain(`load ${text}`);
});

it('tells how far a solve has come', () => {
  expect(progressPhrases(null, 0.5)).toEqual([]);
  expect(progressPhrases({ pass: 3, unknowns: 12_000, error: 0.02 }, 2.6)).toEqual([
    '2 s',
    'pass 3',
    'error 2 %',
    '12,000 unknowns',
  ]);
});
