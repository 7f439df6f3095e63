import fc from 'fast-check';
import { expect } from 'vitest';
import { compileField, compileTime, PLACE } from '../../src/model/expression';
import { formatLayup, parseLayup } from '../../src/model/layup';
import { LIMITS } from '../../src/model/limits';
import { QUANTITIES, UNIT_SYSTEMS } from '../../src/model/units';
import { parseField } from '../../src/model/units-field';
import { AWKWARD_NUMBERS, expectReadable, fuzz, mutated, renumbered, resultOrRefusal } from './fuzz';

const INHERITED = ['constructor', '__proto__', 'toString', 'true', 'this'];

const typed = (samples: string[], pieces: string[]) =>
  fc.oneof(
    renumbered(samples),
    mutated(samples, [...pieces, ...AWKWARD_NUMBERS, ...INHERITED]),
    fc.string({ unit: fc.constantFrom(...pieces) }),
    fc.string({ unit: 'binary' }),
  );

const expressions = typed(
  ['1000*sin(pi*x/2)*exp(-y^2)', 'max(0, 1-abs(x-0.5)/0.1, y)', '-2^-x^2+sqrt(log(1.5e3))', 'min(t/0.01, 1)'],
  [...'xyte()+-*/^,. ²π−', 'sin(', 'max(', 'pi', 'log', '1', '**'],
);

fuzz('an expression gives a finite number or a named error', 300, expressions, (text) => {
  resultOrRefusal(() => compileField(text)(0.3, -0.7));
  resultOrRefusal(() => compileTime(text)(0));
});

const quantities = fc.tuple(
  typed(
    [
      '12 mm',
      '2,5',
      '210 GPa',
      '1 3/8 in',
      `2' 6 1/2"`,
      '1 000.5 kN/m²',
      '-1.5e3 psi',
      '30°',
      '2*(3+4)',
      '7850 kg/m^3',
    ],
    [...'0159 .,/-+e\'"½mx(*°%', 'ft', 'in', 'Pa', 'N'],
  ),
  fc.constantFrom(...Object.keys(QUANTITIES)),
  fc.constantFrom(...Object.keys(UNIT_SYSTEMS)),
);

fuzz('a quantity gives a finite number, a formula or a reason', 300, quantities, ([text, quantity, system]) => {
  const reading = parseField(text, quantity, system, PLACE);
  if ('problem' in reading) expectReadable(reading.problem);
  else if (typeof reading.value === 'string') resultOrRefusal(() => compileField(reading.value)(0.3, 0.7));
  else expect(Number.isFinite(reading.value)).toBe(true);
});

const layups = typed(
  ['[0/±45/90]s', '[(0/90)_2/45_3]2s', '[0₂/∓22.5/90\\]s', '{[+30, -30]as}3', '0 45 90'],
  [...'[](){}/0459_±-+st\\, .₂°‾', 'as', '999'],
);

fuzz('a layup gives a reason, or plies that are written and read back as they are', 300, layups, (text) => {
  const reading = parseLayup(text);
  if ('problem' in reading) return expectReadable(reading.problem);
  expect(reading.value.every((angle) => Math.abs(angle) <= 180)).toBe(true);
  expect(reading.value.length).toBeLessThanOrEqual(LIMITS.plies);
  expect(parseLayup(formatLayup(reading.value))).toEqual(reading);
});
