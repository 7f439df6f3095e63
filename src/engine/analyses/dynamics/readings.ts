/** What the motions in time and in frequency are read for alike. */
import { PEAK, type Reader, type Reading, type Results, reading } from '../readings/reading';

const unbounded = 'With no damping, a resonance within the range of frequencies has no finite peak.';

export const RESONANCE: Results = {
  amplitude: { label: 'Amplitude of the deflection', quantity: 'deflection', unbounded },
  'peak-frequency': { label: 'Frequency of the peak', quantity: 'frequency' },
};

export const PEAK_STRESS: Record<'plate' | 'beam', Results> = {
  plate: { vonMises: { label: 'Peak von Mises stress', quantity: 'stress', unbounded, costly: true } },
  beam: {},
};

export const readPeakStress = (reader: Reader, asked: string[]): Reading[] =>
  (asked.includes('vonMises') && reader.peakStress?.()) || [];

export function readResonance(
  at: string,
  amplitude: number,
  frequency: number,
  error: number | null,
  scale?: number,
): Reading[] {
  return [
    reading({ result: 'amplitude', at, state: PEAK }, amplitude, error, scale),
    reading({ result: 'peak-frequency', at }, frequency, error),
  ];
}
