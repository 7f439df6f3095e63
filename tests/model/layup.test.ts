import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatLayup, parseLayup } from '../../src/model/layup';

it.each([
  ['[0/±45/90]s', [0, 45, -45, 90, 90, -45, 45, 0]],
  ['[0/+-45]S', [0, 45, -45, -45, 45, 0]],
  ['+/-30/-+60', [30, -30, -60, 60]],
  ['[∓45°/−22.5]T', [-45, 45, -22.5]],
  ['[0_2/90₂/45_{2}]', [0, 0, 90, 90, 45, 45]],
  ['±45_2', [45, -45, 45, -45]],
  ['[(0/90)3/45]', [0, 90, 0, 90, 0, 90, 45]],
  ['[0/90]2s', [0, 90, 0, 90, 90, 0, 90, 0]],
  ['[0/90]₂ₛ', [0, 90, 0, 90, 90, 0, 90, 0]],
  ['[0/90]_{2s}', [0, 90, 0, 90, 90, 0, 90, 0]],
  ['[0/90]s2', [0, 90, 90, 0, 0, 90, 90, 0]],
  ['[0/30]as', [0, 30, -30, 0]],
  ['[0/9\u03050\u0305]s', [0, 90, 0]],
  ['[0/90\u0304]s', [0, 90, 0]],
  ['[0/±45\\]s', [0, 45, -45, 45, 0]],
  ['0, 45,-45', [0, 45, -45]],
  [' [ 0 +45 -45 ] s ', [0, 45, -45, -45, 45, 0]],
  ['[0 / 90]', [0, 90]],
])('reads %s', (text, value) => {
  expect(parseLayup(text)).toEqual({ value });
});

it.each([
  ['', 'angle is missing'],
  ['[0//90]', 'angle is missing'],
  ['[0/90', 'not closed'],
  ['[0/90)', 'no partner'],
  ['0/90s', 'in brackets'],
  ['[0/22,5]s', 'decimals with a point'],
  ['[0/90] 2', 'cannot be read'],
  ['[02/90]s', 'underscore'],
  ['[0/452]s', 'underscore'],
  ['[0/90]0', '1 or more'],
  ['[0\\/90]s', 'middle ply'],
  ['[0/90\\]', 'middle ply'],
  ['((0_999)999)999', 'limit of 2000'],
  [`[0]${'s'.repeat(99)}`, 'limit of 2000'],
  ['('.repeat(9999), 'nested'],
])('refuses bad layup %#', (text, problem) => {
  expect(parseLayup(text)).toEqual({ problem: expect.stringContaining(problem) });
});

it.each(['[0/±45/90]s', '[0/±45/90]2s', '[0₂/90]', '[±45]4', '[0/90\\]s', '[0₈]', '[(±45)₂/0]s'])(
  'writes %s',
  (text) => {
    const reading = parseLayup(text);
    expect('value' in reading && formatLayup(reading.value)).toBe(text);
  },
);

it('reads back whatever it writes', () => {
  const angle = fc.oneof(
    { arbitrary: fc.constantFrom(0, 45, -45, 90), weight: 6 },
    fc.double({ min: -180, max: 180, noNaN: true }).map((value) => value + 0),
  );
  const property = fc.property(
    fc.array(angle, { minLength: 1 }),
    fc.integer({ min: 1, max: 3 }),
    fc.nat(2),
    (unit, times, mirror) => {
      const half = Array(times).fill(unit).flat();
      const angles = mirror === 2 ? half : [...half, ...half.toReversed().slice(mirror)];
      expect(parseLayup(formatLayup(angles))).toEqual({ value: angles });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('answers any text with plies or a problem', () => {
  const text = fc.string({ unit: fc.constantFrom(...'[]()/0459_±-+s\\, .₂') });
  const property = fc.property(text, (typed) => {
    const reading = parseLayup(typed);
    return 'problem' in reading || (reading.value.length > 0 && reading.value.every((angle) => Math.abs(angle) <= 180));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
