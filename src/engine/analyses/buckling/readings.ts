import { type AnalysisReadings, byRank, compareLists } from '../readings/analysis';
import type { AnyResult } from '../tables';

const factors = ({ buckling = [] }: AnyResult): number[] => buckling.map(({ factor }) => factor);

export const bucklingReadings: AnalysisReadings<'buckling'> = {
  results: () => ({ factor: { label: 'Buckling factor', quantity: 'number' } }),
  read: ({ result }) => byRank('factor', factors(result), result.error),
  headline: { label: 'Buckling factor', unit: '', of: (result) => factors(result)[0] },
  tighter: 100,
  compare: (own, other) => compareLists(factors(own), factors(other), 'buckling factors'),
};
