/** Solves a model by one method, and measures it against `auto`. */
import { type AnySolution, analyseAny } from '../../engine/any-solution';
import { type Check, unchecked } from '../../engine/check';
import { deviationFrom } from '../../engine/deviation';
import type { AnyModel } from '../../model/beam-types';
import type { MethodChoice } from '../../model/types';
import { headlineValue } from './headline';

/** The first solves of a worker run on cold code, so quick ones are repeated and the least time is kept. */
const REPEATS = { most: 3, underSeconds: 0.15 };

export interface Request {
  model: AnyModel;
  choice: MethodChoice;
  /** The model to measure against, which `auto` is known to solve. */
  reference?: AnyModel;
}

export interface Measure {
  /** In SI; `null` where there is none, as for a plate that does not buckle. */
  value: number | null;
  unknowns: number;
  seconds: number;
  error: number | null;
  converged: boolean;
  warnings: string[];
  check: Check;
}

/** Fields cannot leave a worker, so each solves the reference for itself, once. */
let kept: { key: string; solution: AnySolution } | undefined;

async function referenceSolution(model: AnyModel): Promise<AnySolution> {
  const key = JSON.stringify(model);
  if (kept?.key !== key) kept = { key, solution: await analyseAny(model) };
  return kept.solution;
}

function measure({ result }: AnySolution, check: Check, seconds = result.seconds): Measure {
  const { unknowns, error, converged, warnings } = result;
  return { value: headlineValue(result), unknowns, seconds, error, converged, warnings, check };
}

export async function job(request: Request | { reference: AnyModel }): Promise<Measure> {
  const reference = request.reference && (await referenceSolution(request.reference));
  if (!('choice' in request))
    return measure(reference as AnySolution, unchecked((reference as AnySolution).result, []));
  const model = { ...request.model, method: request.choice };
  const solution = await analyseAny(model);
  let { seconds } = solution.result;
  for (let run = 1; run < REPEATS.most && seconds < REPEATS.underSeconds; run++)
    seconds = Math.min(seconds, (await analyseAny(model)).result.seconds);
  return measure(solution, reference ? deviationFrom(solution, reference) : unchecked(solution.result, []), seconds);
}
