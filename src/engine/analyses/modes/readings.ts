import { RIGID } from '../../check';
import { type AnalysisReadings, byRank, compareLists } from '../readings/analysis';
import type { AnyResult } from '../tables';

const frequencies = ({ modes = [] }: AnyResult): number[] => modes.map(({ frequency }) => frequency);

export const modeReadings: AnalysisReadings<'modes'> = {
  results: () => ({ frequency: { label: 'Natural frequency', quantity: 'frequency' } }),
  read: ({ result }) => byRank('frequency', frequencies(result), result.error),
  headline: {
    label: 'Lowest frequency',
    unit: 'Hz',
    of: (result) => frequencies(result).find((own, _, all) => own > RIGID * all[all.length - 1]),
  },
  tighter: 100,
  compare: (own, other) => compareLists(frequencies(own), frequencies(other), 'modes'),
};
