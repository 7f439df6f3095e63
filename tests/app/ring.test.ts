import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LOUDEST, octaveShift, RING_DAMPING, ringSamples } from '../../src/app/results/modes/ring';

const RATE = 16_000;
const peakOf = (samples: Float32Array) => samples.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The amplitude of one frequency over a tenth of a second. */
function amplitudeAt(samples: Float32Array, frequency: number, start: number) {
  let [cos, sin] = [0, 0];
  samples.subarray(start * RATE, start * RATE + RATE / 10).forEach((value, index) => {
    cos += value * Math.cos((2 * Math.PI * frequency * index) / RATE);
    sin += value * Math.sin((2 * Math.PI * frequency * index) / RATE);
  });
  return Math.hypot(cos, sin);
}

describe('the ring of a struck plate', () => {
  it('holds each mode at its strength, dying away at ζω', () => {
    const samples = ringSamples(
      [
        { frequency: 200, strength: 1 },
        { frequency: 500, strength: 0.5 },
      ],
      RATE,
    );
    const fall = (frequency: number, seconds: number) => Math.exp(-RING_DAMPING * 2 * Math.PI * frequency * seconds);
    const first = amplitudeAt(samples, 200, 0.25);
    expect(amplitudeAt(samples, 500, 0.25) / first).toBeCloseTo(0.5 * fall(300, 0.3), 2);
    expect(amplitudeAt(samples, 200, 1.25) / first).toBeCloseTo(fall(200, 1), 2);
    expect(amplitudeAt(samples, 350, 0.25) / first).toBeLessThan(0.01);
  });

  it('never clips, and starts and ends in silence', () => {
    const overtone = fc.record({
      frequency: fc.double({ min: 110, max: 7000, noNaN: true }),
      strength: fc.double({ min: 1e-9, max: 1e9, noNaN: true }),
    });
    fc.assert(
      fc.property(fc.array(overtone, { minLength: 1, maxLength: 8 }), (overtones) => {
        const samples = ringSamples(overtones, RATE);
        expect(peakOf(samples)).toBeCloseTo(LOUDEST, 6);
        expect(Math.abs(samples[0])).toBe(0);
        expect(peakOf(samples.subarray(-4))).toBeLessThan(1e-3);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it('leaves out rigid-body modes and those that would alias', () => {
    const overtones = [0, 0.6 * RATE].map((frequency) => ({ frequency, strength: 1 }));
    expect(peakOf(ringSamples(overtones, RATE))).toBe(0);
  });

  it('shifts by the fewest whole octaves that make the lowest mode audible', () => {
    expect([[440, 30e3], [0, 0, 20], [0], [50e3]].map(octaveShift)).toEqual([0, 3, 0, -4]);
  });
});
