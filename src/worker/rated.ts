/** The worker's side of the comparison of a named method with `auto`. */
import { unchecked } from '../engine/analyses/readings/table';
import type { BeamSolution } from '../engine/beam/solution';
import { type Check, ratedBy } from '../engine/check';
import type { Solution } from '../engine/solution';
import type { Held } from './held';

/** A fault here must not cost the result that is on screen. */
export async function checkUnlessAborted(
  solution: Solution | BeamSolution,
  signal: AbortSignal,
): Promise<Check | null> {
  try {
    const { crossCheck } = await import('../engine/deviation');
    return await crossCheck(solution, { signal });
  } catch (error) {
    return signal.aborted ? null : unchecked(solution.model, [`The check stopped on a fault of its own (${error}).`]);
  }
}

/** The solution with the errors that its check allows, so that readings get their digits from it. Not for exports. */
export function ratedHeld(held: Held, check: Check): Held {
  const { solution } = held;
  const { fieldDeviations } = check;
  const fieldErrors = fieldDeviations ? (): typeof fieldDeviations => fieldDeviations : solution.fieldErrors;
  return { ...held, solution: { ...solution, result: ratedBy(solution.result, check), fieldErrors } };
}
