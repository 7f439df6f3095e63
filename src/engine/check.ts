/** What a comparison with `auto` says. It is light, so that the page can read one without the engine. */

import type { Failure } from '../model/failure';
import type { Result } from './result';
import type { Solution } from './solution';

/** The method that the others are compared with. */
export const REFERENCE_METHOD = 'auto';

/** Against the highest frequency, a lower one than this is a rigid-body motion. */
export const RIGID = 1e-7;

/** Past these, a result should not be used. Moments are derivatives, and always stray further. */
const LARGE = { deviation: 0.01, moments: 0.05 };

type Errors = Pick<Result, 'error' | 'momentError' | 'shearError'>;

/** Plain data, which `platelab solve --check --json` prints as it is. A deviation is `null` where nothing was compared. */
export interface Check {
  quantity: 'frequencies' | 'buckling factors' | 'deflections';
  /** The largest relative difference from `auto`. Deflections are measured over the plate, against the largest. */
  deviation: number | null;
  /** At the probes, against the largest on the plate. */
  momentDeviation: number | null;
  shearDeviation: number | null;
  /** The same over the whole plate, away from singular points. */
  fieldDeviations?: { moments: number; shears: number };
  /** For each mode or amplitude: the frequency in Hz or the factor of `auto`, and the signed deviation from it. */
  values?: { reference: number; deviation: number }[];
  /** How good `auto` is itself; `null` if it gave no answer. */
  reference: (Errors & Pick<Result, 'converged'>) | null;
  /** Why `auto` gave no answer. */
  failure?: Failure;
  notes: string[];
}

export function isLarge({ deviation, momentDeviation }: Check): boolean {
  return (deviation ?? 0) > LARGE.deviation || (momentDeviation ?? 0) > LARGE.moments;
}

/** Whether the deviation is lost in the error of `auto`, so that only that error can be quoted. */
export function isWithinReference({ deviation, reference }: Check): boolean {
  return deviation !== null && deviation <= (reference?.error ?? 0);
}

/** A result whose errors are what the check allows them to be, for choosing digits. It is not for export. */
export function ratedBy<Rated extends Errors>(result: Rated, check: Check | undefined): Rated {
  if (!check?.reference) return result;
  const { reference } = check;
  const bound = (key: keyof Errors, deviation: number | null): number | null =>
    deviation === null ? result[key] : Math.max(result[key] ?? 0, deviation + (reference[key] ?? 0));
  return {
    ...result,
    error: bound('error', check.deviation),
    momentError: bound('momentError', check.momentDeviation),
    shearError: bound('shearError', check.shearDeviation),
  };
}

/** A solution whose readings take their digits from its check. It is not for export either. */
export function ratedSolution(solution: Solution, check: Check): Solution {
  const { fieldDeviations } = check;
  const fieldErrors = fieldDeviations ? (): typeof fieldDeviations => fieldDeviations : solution.fieldErrors;
  return { ...solution, result: ratedBy(solution.result, check), fieldErrors };
}
