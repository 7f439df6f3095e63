/** Solves a model by its method, and measures it against a solve by `auto`. */
import { type AnySolution, analyseAny } from '../../engine/any-solution';
import { type Check, unchecked } from '../../engine/check';
import { deviationFrom } from '../../engine/deviation';
import type { AnyModel } from '../../model/beam-types';
import { headlineValue } from './headline';

/** Quick solves are repeated and the least time is kept. So is a method's first here, which loads and warms its code. */
const REPEATS = { most: 3, underSeconds: 0.1, coldUnderSeconds: 2 };

export interface Measure {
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

const warmed = new Set<string>();

async function keptSolution(model: AnyModel): Promise<AnySolution> {
  const key = JSON.stringify(model);
  if (kept?.key !== key) kept = { key, solution: await analyseAny(model) };
  return kept.solution;
}

export async function job({ model, reference }: { model: AnyModel; reference?: AnyModel }): Promise<Measure> {
  const standard = reference && (await keptSolution(reference));
  const isStandard = standard && JSON.stringify(model) === kept?.key;
  const solution = isStandard ? standard : await analyseAny(model);
  const { result } = solution;
  let { seconds } = result;
  for (let run = 1; run < REPEATS.most; run++) {
    if (seconds >= (warmed.has(result.method) ? REPEATS.underSeconds : REPEATS.coldUnderSeconds)) break;
    warmed.add(result.method);
    seconds = Math.min(seconds, (await analyseAny(model)).result.seconds);
  }
  const { unknowns, error, converged, warnings } = result;
  const check = standard ? deviationFrom(solution, standard) : unchecked(result, []);
  return { value: headlineValue(model, result), unknowns, seconds, error, converged, warnings, check };
}
