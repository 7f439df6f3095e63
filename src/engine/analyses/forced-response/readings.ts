import { maxIndex } from 'd3-array';
import { RESONANCE, readResonance } from '../dynamics/readings';
import { type AnalysisReadings, type EitherResult, largestSize } from '../readings/analysis';
import { type Reading, readProbes } from '../readings/reading';

export const forcedReadings: AnalysisReadings<'forced-response'> = {
  results: () => RESONANCE,
  read({ result }): Reading[] {
    // The peak of a nonlinear resonance ends at a fold, which is one of the curve's own points.
    const curve = (result as EitherResult).forcedResponse?.filter(({ stable, fold }) => stable || fold) ?? [];
    return readProbes(curve[0]?.probes, (_, at, probe) => {
      const { frequency, probes } = curve[maxIndex(curve, ({ probes }) => probes[probe].peak)];
      return readResonance(at, probes[probe].peak, frequency, result.error);
    });
  },
  note: 'A peak is the largest stable motion within the model’s range of frequencies.',
  headline: {
    label: 'Peak deflection at the probes',
    unit: 'm',
    of: ({ forcedResponse = [] }) =>
      largestSize(forcedResponse.flatMap(({ probes }) => probes.map(({ peak }) => peak))),
  },
};
