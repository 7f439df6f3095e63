import { expect, test } from 'vitest';
import { cornerExponent, SMOOTH } from '../../../src/engine/mechanics/corner-exponents';

const exponent = (theory, pair, degrees) => cornerExponent(theory, pair[0], pair[1], (degrees * Math.PI) / 180, 0.3);

test.each([
  ['thin-plate', 'CC', 90, 2.7396],
  ['thin-plate', 'CC', 270, 0.5445],
  ['thin-plate', 'SS', 150, 0.2],
  ['thin-plate', 'CS', 180, 0.5],
  ['thin-plate', 'CF', 180, 0.5],
  ['plane-stress', 'FF', 270, 0.5445],
  ['plane-stress', 'CF', 90, 0.7583],
])('%s, %s at %i°', (theory, pair, degrees, expected) => {
  expect(exponent(theory, pair, degrees)).toBeCloseTo(expected, 3);
});

test('a guided side is a mirror', () => {
  expect(exponent('thin-plate', 'CG', 60)).toBeCloseTo(exponent('thin-plate', 'CC', 120), 6);
  expect(exponent('thin-plate', 'FG', 60)).toBeCloseTo(exponent('thin-plate', 'FF', 120), 6);
  expect(exponent('plane-stress', 'CG', 60)).toBeCloseTo(exponent('plane-stress', 'CC', 120), 6);
});

test('corners that a reflection removes are smooth', () => {
  for (const pair of ['SS', 'CS', 'FS', 'CG', 'FG', 'GG']) expect(exponent('thin-plate', pair, 90)).toBe(SMOOTH);
});
