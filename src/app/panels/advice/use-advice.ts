import { adviseOn } from '../../../engine/advice';
import type { Advice } from '../../../engine/result';
import { PlateError } from '../../../model/failure';
import { edit } from '../../store/document';
import { type Answer, type ResultsState, useResults } from '../../store/results';

const NONE: Advice[] = [];
const known = new WeakMap<Answer, Advice[]>();
let latest = NONE;

function judge({ model, result }: Answer): Advice[] {
  try {
    return adviseOn(model, result);
  } catch (error) {
    // A thickness may have no value at a point that the solver never sampled.
    if (error instanceof PlateError) return NONE;
    throw error;
  }
}

/** A drag keeps the advice that it began with, so that the inspector does not jump. */
function adviceFor({ answer, failure }: ResultsState): Advice[] {
  if (!answer || failure) return NONE;
  if (answer.preview) return latest;
  latest = known.get(answer) ?? judge(answer);
  known.set(answer, latest);
  return latest;
}

/** Where the theory does not fit the answer on screen, the gravest first. */
export function useAdvice(): Advice[] {
  return useResults(adviceFor);
}

export function applyCure({ cure }: Advice): void {
  edit((model) => Object.assign(model, cure?.changes));
}
