import type { Check } from '../../check';
import { type AnalysisReadings, compareLists, type EitherResult, lastOf } from '../readings/analysis';
import { reading } from '../readings/reading';

const pointsOf = ({ backbone = [] }: EitherResult): { amplitude: number; frequency: number }[] =>
  backbone.map(({ amplitude, omega }) => ({ amplitude, frequency: omega / (2 * Math.PI) }));

function compare(first: EitherResult, second: EitherResult): Partial<Check> {
  const [own, reference] = [first, second].map(pointsOf);
  const shared = (list: typeof own, other: typeof own): number[] =>
    list
      .filter(({ amplitude }) => other.some((entry) => entry.amplitude === amplitude))
      .map(({ frequency }) => frequency);
  const values = shared(own, reference);
  if (values.length === 0) return { notes: ['No amplitude was reached by both methods.'] };
  const compared = compareLists(values, shared(reference, own), 'amplitudes');
  if (values.length === own.length) return compared;
  return {
    deviation: compared.deviation,
    notes: [`Auto reached only ${values.length} of the ${own.length} amplitudes.`],
  };
}

export const backboneReadings: AnalysisReadings<'backbone'> = {
  results: () => ({ backbone: { label: 'Frequency at an amplitude', quantity: 'frequency' } }),
  read: ({ result }) =>
    pointsOf(result as EitherResult)
      .reverse()
      .map(({ amplitude, frequency }) =>
        reading({ result: 'backbone', at: 'probe-1', state: `${amplitude} m` }, frequency, result.error),
      ),
  headline: {
    label: 'Frequency at the last amplitude',
    unit: 'Hz',
    of: (result, { amplitudes }) => lastOf(pointsOf(result), amplitudes)?.frequency,
  },
  compare,
};
