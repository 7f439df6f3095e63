/** Solves a model by its method, and measures it against a solve by `auto`. */
import { type AnySolution, analyseAny, isOfBeam } from '../../engine/any-solution';
import { type Check, unchecked } from '../../engine/check';
import { deviationFrom, linearOnly } from '../../engine/deviation';
import type { Advice } from '../../engine/result';
import type { AnyModel } from '../../model/beam-types';
import type { Theory } from '../../model/types';
import { headlineValue } from './headline';

/** Quick solves are repeated and the least time is kept. So is a method's first here, which loads and warms its code. */
const REPEATS = { most: 3, underSeconds: 0.1, coldUnderSeconds: 2 };

export interface Measure {
  value: number | null;
  /** That of `auto` in the same theory. */
  referenceValue: number | null;
  /** The combination that the value is of. */
  governing?: string;
  theory?: Theory;
  unknowns: number;
  seconds: number;
  error: number | null;
  converged: boolean;
  warnings: string[];
  assumptions: string[];
  advice: Advice[];
  check: Check;
}

/** Fields cannot leave a worker, so each solves the reference for itself, once in each theory. */
let kept: { key: string; solutions: Map<Theory | undefined, AnySolution> } | undefined;

const warmed = new Set<string>();

const theoryOf = (solution: AnySolution): Theory | undefined =>
  isOfBeam(solution) ? undefined : solution.result.theory;

/** With no `theory`, in the one that the model names or `auto` chooses. */
async function keptSolution(model: AnyModel, theory?: Theory): Promise<AnySolution> {
  const key = JSON.stringify(model);
  if (kept?.key !== key) kept = { key, solutions: new Map() };
  const { solutions } = kept;
  const solution = solutions.get(theory) ?? (await analyseAny({ ...model, ...(theory && { theory }) }));
  solutions.set(theory, solution).set(theoryOf(solution), solution);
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
  const theory = theoryOf(solution);
  const standard = reference && (await keptSolution(reference, theory));
  const { unknowns, error, converged, warnings, assumptions, advice } = result;
  return {
    value: headlineValue(model, result),
    referenceValue: standard ? headlineValue(model, standard.result) : null,
    ...('governing' in result && { governing: result.governing }),
    ...{ theory, unknowns, seconds, error, converged, warnings, assumptions, advice },
    check: standard ? deviationFrom(solution, standard) : unchecked(result, []),
  };
}
