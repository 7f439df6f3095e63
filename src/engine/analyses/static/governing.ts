/** Which loading of a static result every summary leads with. */
import type { LoadingResult, Result } from '../../result';

/** Of two that are equal to within this, the first governs, so that round-off does not choose. */
const TIE = 1e-9;

/**
 * The combination that deflects most, up or down. The linear deflections decide, since every combination has one.
 * Without combinations there is none, and all the loads together lead.
 */
export function governingCombination({ combinations = [] }: Pick<Result, 'combinations'>): LoadingResult | undefined {
  return combinations.reduce<LoadingResult | undefined>(
    (worst, own) => (worst && Math.abs(own.maxDeflection) <= (1 + TIE) * Math.abs(worst.maxDeflection) ? worst : own),
    undefined,
  );
}

/** The index of the loading that leads, among a static solution's states. */
export function governingState(result: Pick<Result, 'cases' | 'combinations'>): number {
  const { cases = [], combinations = [] } = result;
  const governing = governingCombination(result);
  return governing ? 1 + cases.length + combinations.indexOf(governing) : 0;
}
