import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readList as readOption } from '../../src/app/methods/option-text';
import { readList as readTimes } from '../../src/app/results/dynamics/lists';
import { readFactors } from '../../src/app/results/large-deflection/load-factors';
import { parseMethod } from '../../src/cli/method-flag';
import { readValues } from '../../src/cli/vary-flag';
import { parseList } from '../../src/model/list-parse';
import { parseQuantity } from '../../src/model/units-parse';

const read = (text: string) => parseList(text, { read: (entry) => parseQuantity(entry, 'length', 'si'), most: 20 });

test.each([
  ['0,05; 0,1', [0.05, 0.1]],
  ['0,05;0,1;', [0.05, 0.1]],
  ['0,5 1,5', [0.5, 1.5]],
  ['0,05', [0.05]],
  ['0.5,1', [0.5, 1]],
  ['1,2,3', [1, 2, 3]],
  ['1e1,1e2', [10, 100]],
  ['100 200 300', [100, 200, 300]],
  ['1 000', [1000]],
  ['1 500; 2 000', [1500, 2000]],
  ['1, 2 3', [1, 2, 3]],
  ['-1 -2, - 3', [-1, -2, -3]],
  ['5 mm 8 mm', [0.005, 0.008]],
  ['1,5 mm; 2 mm', [0.0015, 0.002]],
  ['200mm,250mm', [0.2, 0.25]],
  [`1 1/2 in 2' 6"`, [0.0381, 0.762]],
  ['[0, 0.5; 1]', [0, 0.5, 1]],
])('%s is read as %j', (text, value) => {
  expect(read(text)).toMatchObject({ value });
});

test.each(['1,5', '1,5mm', '0,5, 1', '0,5,1,5', '0,05,0,1', '1,000', '1,000; 2', '1,5mm,6mm', '1,5 mm, 2 mm'])(
  '%s is refused for its comma',
  (text) => expect(read(text)).toEqual({ problem: expect.stringMatching(/comma.* could/) }),
);

test('a list is read back, with either decimal mark', () => {
  const values = fc.array(fc.integer({ min: -9999, max: 9999 }), { minLength: 2, maxLength: 8 });
  const forms = fc.constantFrom(
    ...[', ', '; ', ';', ' '].map((mark) => ['.', mark]),
    [',', '; '],
    [',', ';'],
    [',', ' '],
  );
  fc.assert(
    fc.property(values, forms, (hundredths, [point, mark]) => {
      const value = hundredths.map((own) => own / 100);
      expect(read(value.map((own) => String(own).replace('.', point)).join(mark))).toMatchObject({ value });
    }),
    { seed: 11, numRuns: 300 },
  );
});

test('every list field reads decimal commas', () => {
  const text = '0,05; 0,1';
  for (const list of [readTimes(text, 'time', 9), readFactors(text), readOption(text, 9)])
    expect(list).toMatchObject({ value: [0.05, 0.1] });
  expect(parseMethod('dq:grid=[0;0,1;0,3;0,7;0,9;1]').grid).toEqual([0, 0.1, 0.3, 0.7, 0.9, 1]);
});

describe('--vary', () => {
  const vary = (text: string) => readValues(text, { name: 'thickness', measure: 'thickness' });

  test.each([
    ['2,4', [2, 4]],
    ['4,1,2', [4, 1, 2]],
    ['0,1e6', [0, 1e6]],
    ['200mm,250mm', [0.2, 0.25]],
    ['500mm,3', [0.5, 3]],
    ['0,05;0,1', [0.05, 0.1]],
    ['1,5mm;2mm', [0.0015, 0.002]],
    ['0:2mm:3', [0, 0.001, 0.002]],
    ['0,5mm:1,5mm:2', [0.0005, 0.0015]],
  ])('reads %s', (text, values) => expect(vary(text)).toEqual(values));

  test.each([
    ['1,5mm', 'could be a decimal mark'],
    ['0,05,0,1', 'could be a decimal mark'],
    ['0.5,1.5mm', '0.5 has no unit'],
    ['1;5mm', '1 has no unit'],
    ['1:5mm:3', '1 has no unit'],
  ])('refuses %s', (text, cause) => expect(() => vary(text)).toThrow(cause));
});
