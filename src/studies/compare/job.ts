/** Solves a model by its method, and measures it against a solve by `auto`. */

import type { EitherResult } from '../../engine/analyses/readings/analysis';
import { readingsOf, unchecked } from '../../engine/analyses/readings/table';
import type { AnySolution } from '../../engine/any-solution';
import type { Check } from '../../engine/check';
import { deviationFrom, linearOnly } from '../../engine/deviation';
import { analyseAny } from '../../engine/solve';
import type { AnyModel } from '../../model/beam-types';
import type { Theory } from '../../model/types';
import { factsOf, type SolveFacts } from '../solved';

/** Quick solves are repeated and the least time is kept. So is a method's first here, which loads and warms its code. */
const REPEATS = { most: 3, underSeconds: 0.1, coldUnderSeconds: 2 };

export interface Measure extends SolveFacts {
  /** The headline; `null` where there is none, as for a plate that does not buckle. */
  value: number | null;
  /** That of `auto` in the same theory. */
  referenceValue: number | null;
  check: Check;
}

/** Fields cannot leave a worker, so each solves the reference for itself, once in each theory. */
let kept: { key: string; solutions: Map<Theory | undefined, AnySolution> } | undefined;

const warmed = new Set<string>();

/** With no `theory`, in the one that the model names or `auto` chooses. */
async function keptSolution(model: AnyModel, theory?: Theory): Promise<AnySolution> {
  const key = JSON.stringify(model);
  if (kept?.key !== key) kept = { key, solutions: new Map() };
  const { solutions } = kept;
  const solution = solutions.get(theory) ?? (await analyseAny({ ...model, ...(theory && { theory }) }));
  solutions.set(theory, solution).set(factsOf(solution.result).theory, solution);
  return solution;
}

export async function job(request: { model: AnyModel; reference?: AnyModel }): Promise<Measure> {
  const [model, reference] = [linearOnly(request.model), request.reference && linearOnly(request.reference)];
  const isStandard = JSON.stringify(model) === JSON.stringify(reference);
  const solution = await (isStandard ? keptSolution : analyseAny)(model);
  const { result } = solution;
  let { seconds } = result;
  for (let run = 1; run < REPEATS.most; run++) {
    if (seconds >= (warmed.has(result.method) ? REPEATS.underSeconds : REPEATS.coldUnderSeconds)) break;
    warmed.add(result.method);
    seconds = Math.min(seconds, (await analyseAny(model)).result.seconds);
  }
  const facts = factsOf(result);
  const standard = reference && (await keptSolution(reference, facts.theory));
  const { headline, analysis } = readingsOf(model);
  const [value, referenceValue] = [solution, standard].map(
    (own) => (own && headline.of(own.result as EitherResult, analysis)) ?? null,
  );
  return {
    value,
    referenceValue,
    ...facts,
    seconds,
    check: standard ? deviationFrom(solution, standard) : unchecked(model, []),
  };
}
