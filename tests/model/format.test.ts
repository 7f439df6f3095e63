import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  counted,
  formatError,
  formatList,
  formatNumber,
  formatPercent,
  formatScientific,
  formatSignificant,
  withMinus,
} from '../../src/model/format';

it.each<[number | null, number | null, number, string]>([
  [17.931234, 1e-4, 0, '17.931'],
  [17.931234, 1e-2, 0, '17.9'],
  [17.931234, 0.9, 0, '18'],
  [17.931234567, 0, 0, '17.931235'],
  [17.931234, null, 0, '17.93'],
  [-0.000211243, 1e-3, 0, '-2.112e-4'],
  [2873456, 1e-3, 0, '2.873e6'],
  [12345, 1e-2, 0, '12300'],
  [9.99996, 2e-4, 0, '10.000'],
  [1.23456, 1e-4, 100, '1.23'],
  [-3e-9, 1e-4, 100, '0'],
  [null, 1e-4, 0, '–'],
  [Number.NaN, 1e-4, 0, '–'],
])('writes %d with error %d of %d', (value, error, scale, text) => {
  expect(formatSignificant(value, error, scale)).toBe(text);
});

it('rounds by less than the error', () => {
  const value = fc.double({ min: 1e-30, max: 1e30, noNaN: true });
  const property = fc.property(value, fc.double({ min: 1e-7, max: 0.1, noNaN: true }), (each, error) => {
    expect(Math.abs(Number(formatSignificant(each, error)) / each - 1)).toBeLessThanOrEqual(error);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

it('rounds an error up', () => {
  expect([2e-5, 2.1e-5, 0.0123, 0].map(formatError)).toEqual(['0.002 %', '0.003 %', '1.3 %', '< 0.000001 %']);
});

it('writes given values, shares, counts and lists', () => {
  expect([formatNumber(0.1 + 0.2), formatNumber(2.5e7), formatNumber(2.5e7, 6, 1e6)]).toEqual([
    '0.3',
    '25000000',
    '2.5e7',
  ]);
  expect([formatScientific(1234, 2), formatScientific(1e-4), formatPercent(0.12345)]).toEqual([
    '1.2e3',
    '1e-4',
    '12 %',
  ]);
  expect([counted(1, 'hole'), counted(1200, 'notch'), counted(2, 'ply', 'plies')]).toEqual([
    '1 hole',
    '1,200 notches',
    '2 plies',
  ]);
  expect(formatList(['a', 'b', 'c'], 'or')).toBe('a, b or c');
  expect(withMinus('-1e-5 to -2')).toBe('−1e-5 to −2');
});
