import { RIGID } from '../../check';
import { type AnalysisReadings, byRank, compareLists } from '../../post/readings/analysis';
import type { AnyResult } from '../../post/readings/reading';

const frequencies = ({ modes = [] }: AnyResult): number[] => modes.map(({ frequency }) => frequency);

export const modeReadings: AnalysisReadings<'modes'> = {
  results: () => ({ frequency: { label: 'Natural frequency', quantity: 'frequency' } }),
  read: ({ result }) => byRank('frequency', frequencies(result), result.error),
  usualCount: 6,
  headline: {
    label: 'Lowest frequency',
    unit: 'Hz',
    of: (result) => frequencies(result).find((own, _, all) => own > RIGID * all[all.length - 1]),
  },
  tighter: 100,
  compared: {
    quantity: 'frequencies',
    lists: (own, other) => compareLists(frequencies(own), frequencies(other), 'modes'),
  },
};
