import fc from 'fast-check';
import { expect, it } from 'vitest';
import { areEvenTimes, evenTimes, missedPeaks, risingSet, sweepFrequencies } from '../../src/model/dynamic-lists';

it('never steps over a resonance, however light the damping', () => {
  fc.assert(
    fc.property(
      fc.array(fc.double({ min: 1, max: 200, noNaN: true }), { maxLength: 12 }).map(risingSet),
      fc.double({ min: 1e-5, max: 0.2, noNaN: true }),
      fc.integer({ min: 2, max: 200 }),
      fc.constantFrom(0, 5),
      (natural, damping, count, from) => {
        const frequencies = sweepFrequencies({ from, to: 100, count }, natural, damping);
        expect(missedPeaks(frequencies, natural, damping)).toEqual([]);
        expect(frequencies).toEqual(risingSet(frequencies));
        expect([frequencies[0], frequencies.at(-1)]).toEqual([from, 100]);
      },
    ),
    { seed: 1 },
  );
});

it('names the resonances that a list misses within its range', () => {
  expect(missedPeaks([10, 20, 30], [5, 15, 20.01, 40], 0.01)).toEqual([15]);
});

it('tells even times from a typed list', () => {
  expect([evenTimes(0.07, 300), [0, 1, 3], [1, 2], [0]].map(areEvenTimes)).toEqual([true, false, false, false]);
});
