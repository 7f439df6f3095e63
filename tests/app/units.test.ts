import { expect, it } from 'vitest';
import { limitProblem, stepped } from '../../src/app/ui/quantity-rules';
import {
  displayUnit,
  formatQuantity,
  QUANTITIES,
  type Quantity,
  UNIT_SYSTEMS,
  type UnitSystem,
} from '../../src/model/units';
import { parseQuantity } from '../../src/model/units-parse';

it.each<[string, Quantity, number]>([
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
])('reads %s as a %s', (text, quantity, value) => {
  expect(parseQuantity(text, quantity, 'mm')).toEqual({ value });
});

it.each<[string, Quantity, string]>([
  ['', 'length', 'Enter a number'],
  ['thick', 'length', 'Enter a number'],
  ['1.2.3', 'length', 'Enter a number'],
  ['1,000', 'length', '1000 or 1.000'],
  ['12 kg', 'length', 'such as mm'],
  ['5 mN', 'force', 'such as N'],
  ['1/0', 'length', 'finite'],
])('refuses "%s" as a %s', (text, quantity, advice) => {
  expect(parseQuantity(text, quantity, 'mm')).toEqual({ problem: expect.stringContaining(advice) });
});

it('reads back what it writes, in every unit system', () => {
  for (const quantity of Object.keys(QUANTITIES) as Quantity[]) {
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
