import { type AnalysisReadings, byRank, compareLists } from '../../post/readings/analysis';
import type { AnyResult } from '../../post/readings/reading';

const factors = ({ buckling = [] }: AnyResult): number[] => buckling.map(({ factor }) => factor);
const quantity = 'buckling factors';

export const bucklingReadings: AnalysisReadings<'buckling'> = {
  results: () => ({ factor: { label: 'Buckling factor', quantity: 'number' } }),
  read: ({ result }) => byRank('factor', factors(result), result.error),
  usualCount: 1,
  headline: { label: 'Buckling factor', unit: '', of: (result) => factors(result)[0] },
  tighter: 100,
  compared: { quantity, lists: (own, other) => compareLists(factors(own), factors(other), quantity) },
};
