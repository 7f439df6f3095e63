import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileField, compileTime, constantValue } from '../../src/model/expression';
import { refusal } from './samples';

describe('expressions', () => {
  it.each<[string, number]>([
    ['-x^2', -9],
    ['-2^2', -4],
    ['(-x)^2', 9],
    ['2^-1', 0.5],
    ['2^3^2', 512],
    ['2^-y^2', 1 / 16],
    ['2*x^2/3', 6],
    ['x^y*2', 18],
    ['abs(-x)^2', 9],
    ['1e3 + .5 + 2.E-1', 1000.7],
    ['x-y-1', 0],
    ['12/x/y', 2],
    ['1+-0.5*x', -0.5],
    ['x--y', 5],
    ['+x', 3],
    ['max(1, x, y) + min(x,y)', 5],
    ['sin(pi/2) + cos(0) + tan(0) + log(exp(x)) + sqrt(4)', 7],
    ['\u00a0x\n* y ', 6],
  ])('reads %j', (text, value) => {
    expect(compileField(text)(3, 2)).toBeCloseTo(value, 12);
  });

  it.each([
    ['2x', 'write 2*x'],
    ['2(x+1)', 'write 2*('],
    ['x(1-x)', 'write x*('],
    ['max(1 x)', 'write 1*x'],
    ['1,5*x', 'write decimals with a point'],
    ['(1,5)*x', 'write decimals with a point'],
    ['sin(1,5*x)', 'write decimals with a point'],
    ['1 000', 'no separators'],
    ['5 kPa', 'no units'],
    ['x**2', 'write ^'],
    ['x²', 'write ^2'],
    ['X', 'write x'],
    ['ln(x)', 'write log'],
    ['sqr(x)', 'write sqrt'],
    ['sin x', 'sin(x)'],
    ['t', 'use x, y or pi'],
    ['min(x)', 'two or more'],
    ['(x', 'never closed'],
    ['x)', 'no "("'],
    ['x+', 'a value is missing'],
    ['x^', 'a value is missing'],
    ['()', 'a value is missing'],
    [' ', 'empty'],
    ['1/0', 'no finite value'],
    ['true', 'not known'],
    ['constructor(1)', 'not known'],
    ['x.y', 'not allowed'],
    ['x>0?1:0', 'not allowed'],
  ])('tells what to do about %j', (text, advice) => {
    const error = refusal(() => compileField(text, 'surface'));
    expect(error).toMatchObject({ code: 'invalid-model', path: 'surface', message: expect.stringContaining(advice) });
  });

  it.each([`${'('.repeat(1900)}x${')'.repeat(1900)}`, `${'-'.repeat(3900)}x`, `${'x^'.repeat(1900)}x`])(
    'refuses deep nesting %#',
    (text) => expect(refusal(() => compileField(text))?.code).toBe('too-large'),
  );

  it('names the field and the place where a value is not finite', () => {
    const error = refusal(() => compileField('1/x', 'loads.0.value')(0, 2));
    expect(error).toMatchObject({ code: 'invalid-model', at: [0, 2] });
    expect(error?.message).toMatch(/^loads\.0\.value .* at \(0, 2\)/);
    expect(refusal(() => compileTime('log(t)')(0))?.message).toContain('t = 0');
  });

  it('reads times and constants', () => {
    expect(compileTime('t^2')(3)).toBe(9);
    expect(compileTime(2)(3)).toBe(2);
    expect([4, '2*pi', '0*y'].map(constantValue)).toEqual([4, 2 * Math.PI, null]);
  });

  it('evaluates a sum of signed powers as algebra does', () => {
    const term = fc.tuple(fc.constantFrom('+', '-'), fc.integer({ min: -9, max: 9 }), fc.integer({ min: -3, max: 3 }));
    const property = fc.property(fc.array(term, { minLength: 1 }), (terms) => {
      const text = terms.map(([sign, factor, power]) => `${sign}x^${power}*${factor}`).join('');
      const sum = terms.reduce((total, [sign, factor, power]) => total + Number(`${sign}1`) * factor * 1.5 ** power, 0);
      expect(compileField(text)(1.5, 0)).toBeCloseTo(sum, 10);
    });
    fc.assert(property, { seed: 2 });
  });

  it('gives a finite number or a named error for any text', () => {
    const piece = fc.constantFrom(...'x y pi e 1 2.5 1e . , ( ) ( ) + - * / ^ sin max this null'.split(' '), ' ');
    const property = fc.property(fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' })), (text) => {
      refusal(() => expect(Number.isFinite(compileField(text)(0.3, 0.7))).toBe(true));
    });
    fc.assert(property, { seed: 3, numRuns: 5000 });
  });
});
