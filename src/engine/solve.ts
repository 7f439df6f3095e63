/** The library's entry: from a model to its result, by the method that the model names. */

import { type AnyModel, type BeamModel, isBeam } from '../model/beam-types';
import { PlateError } from '../model/failure';
import { claimsBeam, parseBeam, parseModel } from '../model/parse';
import type { PlateModel, Theory } from '../model/types';
import { adviseOn } from './advice';
import { adviseOnBeam } from './advice/beam';
import { governingCombination } from './analyses/static/governing';
import type { AnySolution } from './any-solution';
import { addLargeDeflections } from './auto/beyond-linear';
import { checkBeam } from './beam/requirements';
import type { BeamResult, BeamSolution } from './beam/solution';
import { withDefaults } from './defaults';
import { beamAssumptions } from './defaults/beam';
import { inOwnTheory, theoryAssumptions } from './defaults/theory';
import type { Method, OptionValues, Solver } from './method';
import { auto } from './methods/auto';
import { whyNot } from './methods/scope';
import { requireProbesOnPlate } from './post/probes';
import { requireMarksOnPlate } from './problem/marks';
import { isLoaded } from './problem/requirements';
import { checkSectionData } from './problem/section-data';
import type { Result } from './result';
import type { Solution, SolveOptions } from './solution';

export function misfit({ name }: Method, obstacle: string): PlateError {
  const message = `The method ${name} does not fit this model. ${obstacle}`;
  return new PlateError('method-not-applicable', message, { path: 'method' });
}

/** The table of methods loads only for a model that names one, which keeps the first solve light. */
async function methodOf(model: AnyModel): Promise<{ method: Method; options: OptionValues }> {
  return model.method ? (await import('./methods/choice')).chooseMethod(model) : { method: auto, options: {} };
}

/** Runs a solver, and puts the method's name and the time at the head of its result. */
async function timed<Solved extends { result: { unknowns: number; assumptions?: string[] } }>(
  { name }: Method,
  assumed: string[],
  run: () => Promise<Solved>,
): Promise<Solved & { result: Pick<Result, 'method' | 'seconds' | 'assumptions'> }> {
  const start = performance.now();
  const solution = await run();
  const { unknowns, assumptions = [], ...rest } = solution.result;
  const seconds = (performance.now() - start) / 1000;
  return {
    ...solution,
    result: { method: name, unknowns, seconds, ...rest, assumptions: [...assumed, ...assumptions] },
  };
}

/** As `analyse`, with the method's solver taken from `load`. */
export async function analyseBy(
  input: unknown,
  control: SolveOptions,
  load: (method: Method) => Promise<Solver>,
): Promise<Solution> {
  const given = parseModel(input);
  const { method, options } = await methodOf(given);
  const { model, assumptions } = withDefaults(inOwnTheory(given, method));
  if (method !== auto) requireMarksOnPlate(model);
  const obstacle = whyNot(method, model, options);
  if (obstacle) throw misfit(method, obstacle);
  checkSectionData(model);
  if (method !== auto && isLoaded(model)) requireProbesOnPlate(model);
  // A paper has no use for what a session keeps, and may need the memory.
  if (method !== auto) control.session?.clear();
  const solver = await load(method);
  control.signal?.throwIfAborted();
  const solved = await timed(method, assumptions, () => solver(model, options, control));
  const theory = solved.result.theory ?? (model.theory as Theory);
  const result: Result = { ...solved.result, theory, advice: [] };
  result.assumptions.push(...theoryAssumptions(given, method, theory));
  const solution: Solution = { ...solved, model: { ...model, theory }, result };
  if (method === auto && !control.preview) await addLargeDeflections(solution, given, control);
  if (!control.preview) result.advice = adviseOn(solution, given);
  if (result.combinations?.length) result.governing = governingCombination(result)?.name;
  return solution;
}

/** Solves a plate and keeps its fields, which can then be evaluated anywhere. Rejects with a `PlateError`. */
export function analyse(input: unknown, control: SolveOptions = {}): Promise<Solution> {
  return analyseBy(input, control, (method) => method.load());
}

/** Solves a beam and keeps its shapes, which can then be evaluated anywhere. Rejects with a `PlateError`. */
export async function analyseBeam(input: unknown, control: SolveOptions = {}): Promise<BeamSolution> {
  const model = parseBeam(input);
  const { method, options } = await methodOf(model);
  if (!method.beams) throw misfit(method, 'It solves plates only. Use "auto".');
  const obstacle = whyNot(method, model, options);
  if (obstacle) throw misfit(method, obstacle);
  checkBeam(model);
  const solver = await method.beams.load();
  control.signal?.throwIfAborted();
  const solved = await timed(method, beamAssumptions(model), () => solver(model, options, control));
  const solution: BeamSolution = { ...solved, model, result: { ...solved.result, advice: [] } };
  if (!control.preview) solution.result.advice = adviseOnBeam(solution);
  return solution;
}

/** Solves a plate or a beam and gives its numbers. Rejects with a `PlateError`. */
export function solve(input: PlateModel, control?: SolveOptions): Promise<Result>;
export function solve(input: BeamModel, control?: SolveOptions): Promise<BeamResult>;
export function solve(input: unknown, control?: SolveOptions): Promise<Result | BeamResult>;
export async function solve(input: unknown, control: SolveOptions = {}): Promise<Result | BeamResult> {
  return (await (claimsBeam(input) ? analyseBeam : analyse)(input, control)).result;
}

export function analyseAny(model: AnyModel, options?: SolveOptions): Promise<AnySolution> {
  return isBeam(model) ? analyseBeam(model, options) : analyse(model, options);
}
