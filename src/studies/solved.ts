import type { AnyResult } from '../engine/analyses/tables';
import type { Result } from '../engine/result';

/** What a study keeps of each solve. Only a plate has a theory and combinations. */
export type SolveFacts = Pick<
  Result,
  'unknowns' | 'seconds' | 'error' | 'converged' | 'warnings' | 'assumptions' | 'advice'
> &
  Partial<Pick<Result, 'theory' | 'governing'>>;

export function factsOf(result: AnyResult): SolveFacts {
  const { unknowns, seconds, error, converged, warnings, assumptions, advice, theory, governing }: SolveFacts = result;
  return { unknowns, seconds, error, converged, warnings, assumptions, advice, theory, governing };
}
