import fc from 'fast-check';
import { expect, it } from 'vitest';
import { limitProblem, stepped } from '../../src/app/ui/quantity-rules';
import { PLACE } from '../../src/model/expression';
import { formatQuantity } from '../../src/model/format';
import { type Dimension, displayUnit, QUANTITIES, UNIT_SYSTEMS, type UnitSystem } from '../../src/model/units';
import { parseField } from '../../src/model/units-field';
import { parseQuantity } from '../../src/model/units-parse';

it.each<[string, Dimension, number]>([
  ['12', 'length', 0.012],
  ['12 mm', 'length', 0.012],
  ['2,5', 'length', 0.0025],
  ['0,125 m', 'length', 0.125],
  ['−.5m', 'length', -0.5],
  ['100 um', 'length', 1e-4],
  ['3/8 in', 'length', 0.009525],
  ['1 1/2"', 'length', 0.0381],
  ['210 GPa', 'modulus', 210e9],
  ['2.1e5 n/mm^2', 'modulus', 210e9],
  ['5 mpa', 'stress', 5e6],
  ['7.85 g/cm3', 'density', 7850],
  ['0.01', 'percent', 1e-4],
  ['2\' 6"', 'length', 0.762],
  ['-2’-6 1/2”', 'length', -0.7747],
  ['2 FT 6 IN', 'length', 0.762],
  ['1-1/2 inches', 'length', 0.0381],
  ['1½"', 'length', 0.0381],
  ['1 000', 'length', 1],
  ['1\u202f000,5 MM', 'length', 1.0005],
  ['1,250.5', 'force', 1250.5],
  ['1.250,5', 'force', 1250.5],
  ['1,250,000', 'force', 1250000],
  ['30e6 psi', 'modulus', 206842718795.05],
  ['40 PSF', 'pressure', 1915.2103592134],
  ['2 KN/M', 'lineForce', 2000],
  ['1 kips', 'force', 4448.2216152605],
  ['1 lbs', 'force', 4.4482216152605],
  ['1 ft-lb', 'couple', 1.3558179483314],
  ['5 mN', 'force', 0.005],
  ['5 MN', 'force', 5e6],
  ['2 Mg', 'mass', 2000],
  ['20 MS', 'time', 0.02],
])('reads %s as a %s', (text, quantity, value) => {
  expect(parseQuantity(text, quantity, 'mm')).toEqual({ value });
});

it.each<[string, Dimension, string]>([
  ['', 'length', 'Enter a number'],
  ['thick', 'length', 'Enter a number'],
  ['1.2.3', 'length', 'Enter a number'],
  ['1,000', 'length', '1000 or 1.000'],
  ['12 kg', 'length', 'such as mm'],
  ['5 mn', 'force', 'mN or MN'],
  ['5 mPa', 'pressure', 'such as kPa'],
  ['1,250 kN', 'force', '1250 or 1.250'],
  ['1 00', 'length', 'Enter a number'],
  ['1 000/3', 'length', 'Enter a number'],
  ['--1', 'length', 'Enter a number'],
  ['1 m 20 cm', 'length', 'does not fit'],
  ['2\' 6"', 'force', 'does not fit'],
  ['1/0', 'length', 'finite'],
])('refuses "%s" as a %s', (text, quantity, advice) => {
  expect(parseQuantity(text, quantity, 'mm')).toEqual({ problem: expect.stringContaining(advice) });
});

it('reads back what it writes, in every unit system', () => {
  for (const quantity of Object.keys(QUANTITIES) as Dimension[]) {
    for (const system of Object.keys(UNIT_SYSTEMS) as UnitSystem[]) {
      const text = formatQuantity(123.4, displayUnit(quantity, system));
      expect(parseQuantity(text, quantity, 'mm'), text).toEqual({ value: expect.closeTo(123.4, 2) });
    }
  }
});

it('steps the second digit, and back again across a power of ten', () => {
  const mm = displayUnit('length', 'mm');
  expect(stepped(0.004, 1, mm)).toBe(0.0041);
  expect(stepped(0.01, -1, mm)).toBe(0.0099);
  expect(stepped(0.0099, 1, mm)).toBe(0.01);
});

it('states a limit in the display unit', () => {
  expect(limitProblem(0.2, { max: 0.1 }, displayUnit('percent', 'mm'))).toBe('Enter at most 10 %.');
});

it('reads every unit as its own size, and never as another in a different case', () => {
  for (const [quantity, { sizes }] of Object.entries(QUANTITIES)) {
    for (const [symbol, size] of Object.entries(sizes)) {
      const read = (text: string) => parseQuantity(`1 ${text}`, quantity as Dimension, 'si');
      expect(read(symbol), symbol).toEqual({ value: Number(size.toPrecision(14)) });
      for (const text of [symbol.toLowerCase(), symbol.toUpperCase()].filter((each) => !(each in sizes))) {
        expect([read(symbol), { problem: expect.stringContaining('case matters') }], text).toContainEqual(read(text));
      }
    }
  }
});

it('gives a finite number or a reason for any text', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789 .,/-+e\'"½mx(*'), maxLength: 12 });
  fc.assert(
    fc.property(text, (typed) => {
      const reading = parseField(typed, 'length', 'us', PLACE);
      if ('problem' in reading) expect(reading.problem).toMatch(/\.$/);
      else expect(typeof reading.value === 'string' ? typed.includes('x') : Number.isFinite(reading.value)).toBe(true);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

it('keeps a formula in SI, and reads plain arithmetic in the display unit', () => {
  const read = (text: string) => parseField(text, 'pressure', 'mm', PLACE);
  expect(read(' 1000*sin(pi*x) ')).toEqual({ value: '1000*sin(pi*x)' });
  expect(read('1.5*2')).toEqual({ value: 3000 });
  expect(read('2 bar')).toEqual({ value: 2e5 });
  expect(read('sinn(x)')).toEqual({ problem: expect.stringContaining('write sin') });
  expect(read('1,250')).toEqual({ problem: expect.stringContaining('could mean either') });
});
