import type { LoadingResult, Result } from '../result';

export interface Loading extends Partial<LoadingResult> {
  name: string;
  /** A case and a combination may share a name, and either may be called "all loads". */
  type: 'all' | 'case' | 'combination';
}

/** The loadings of a static result, in the order of its solution's states. */
export function loadingsOf(result: Result): Loading[] {
  const { cases = [], combinations = [], probes, maxDeflection, maxDeflectionAt } = result;
  const { load, reaction, loopReactions, loopMoments, supports, largeDeflection } = result;
  const totals = { load, reaction, loopReactions, loopMoments, supports };
  return [
    { name: 'all loads', type: 'all', probes, maxDeflection, maxDeflectionAt, largeDeflection, ...totals },
    ...cases.map((own): Loading => ({ ...own, type: 'case' })),
    ...combinations.map((own): Loading => ({ ...own, type: 'combination' })),
  ];
}
