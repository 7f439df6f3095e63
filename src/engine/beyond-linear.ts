/** Gives each static loading that is beyond the range of linear theory the answer of large-deflection theory beside it. */
import { PlateError } from '../model/failure';
import type { Model } from '../model/types';
import { LINEAR_DEFLECTION } from './advice/range';
import { withDefaults } from './defaults';
import { plateSections } from './mechanics/plate-sections';
import { sectionsOf } from './mechanics/requirements';
import { meanRigidity } from './mechanics/section';
import { plateSize } from './methods/common/probes';
import { solveAdaptively } from './methods/hp/adaptive/solver';
import { factoredLoads } from './post/factored-loads';
import type { LargeDeflectionResult, LoadingResult, Result } from './result';
import type { Solution, SolveOptions } from './solution';

/** What the answer must be good to. A plate that it changes by less does not stretch. */
const GOOD_TO = 0.01;

/** Tighter, because the stresses are an order worse than the deflections. */
const TOLERANCE = 1e-3;

/** Against that of bending a deflection of its size, a stress this small is the round-off of a rigid motion. */
const NOISE = 1e-4;

/** For all the loadings together: so many milliseconds, and so many times what the linear solve took. */
const PATIENCE = { least: 15_000, times: 5 };

type Loading = Result | LoadingResult;

function isBeyondLinear(model: Model): (loading: Loading) => boolean {
  const sections = plateSections(model);
  const beds = [model, ...(model.regions ?? [])].flatMap(({ foundation }) => foundation ?? []);
  return ({ maxDeflection: w = 0, maxDeflectionAt }) => {
    const section = sections.at(...(maxDeflectionAt as [number, number]));
    const thickness = section.thickness ?? Math.sqrt((12 * meanRigidity(section)) / section.A[0]);
    return (
      Math.abs(w) > LINEAR_DEFLECTION * thickness ||
      beds.some(({ winkler = 0, cubic = 0 }) => Math.abs(cubic) * w * w > GOOD_TO * winkler)
    );
  };
}

interface Answer {
  found: LargeDeflectionResult;
  solution: Solution;
  assumptions: string[];
}

async function solveLarge(given: Model, linear: Solution, state: number, control: SolveOptions): Promise<Answer> {
  if (performance.now() > (control.deadline as number)) throw new PlateError('no-convergence', 'It took too long.');
  const { model, assumptions } = withDefaults({
    ...given,
    theory: linear.result.theory,
    analysis: { type: 'large-deflection' },
    tolerance: TOLERANCE,
  });
  const { result, ...fields } = await solveAdaptively(model, {}, control);
  if (!result.steps || !((result.error ?? 1) < GOOD_TO)) throw new PlateError('no-convergence', 'It did not converge.');
  const { findPeaks } = await import('./post/peaks');
  const { factor: _, ...shape } = result.steps[0];
  const solution = { ...fields, model, result: { ...linear.result, ...result, cases: [], combinations: [] } };
  const [peaks, linearVonMises] = [findPeaks(solution, 0), findPeaks(linear, state).vonMises];
  return { found: { ...shape, peaks, linearVonMises, error: result.error }, solution, assumptions };
}

function stretches(
  linear: Solution,
  state: number,
  { maxDeflection, peaks, linearVonMises }: LargeDeflectionResult,
): boolean {
  const { w, at } = linear.states[state].peak();
  if (Math.abs(maxDeflection - w) > GOOD_TO * Math.abs(w)) return true;
  if (!peaks.vonMises) return false;
  const stress = linearVonMises?.value ?? 0;
  const [{ A }] = linear.sections(Float64Array.from(at));
  const roundOff = (NOISE * A[0] * Math.abs(w)) / plateSize(linear.model) ** 2;
  // A membrane stress grows with the deflection, and its effect on the deflection only with the square.
  return Math.abs(peaks.vonMises.value - stress) > 2 * GOOD_TO * stress + roundOff;
}

/** Completes the result of `linear`, which `auto` found for the model `given`. */
export async function addLargeDeflections(linear: Solution, given: Model, { signal }: SolveOptions): Promise<void> {
  const { model, result } = linear;
  const { analysis = { type: 'static' } } = model;
  if (analysis.type !== 'static' || analysis.linear || model.surface !== undefined) return;
  if (sectionsOf(model).some(([section]) => section.type === 'stiffness' && !section.A)) return;
  const isBeyond = isBeyondLinear(model);
  const beyond = [result, ...(result.cases ?? []), ...(result.combinations ?? [])]
    .map((loading, state) => ({ loading, state }))
    .filter(({ loading }) => isBeyond(loading))
    // If time runs out, the loading that governs has its answer.
    .sort((a, b) => Math.abs(b.loading.maxDeflection ?? 0) - Math.abs(a.loading.maxDeflection ?? 0));
  if (beyond.length === 0) return;

  const start = performance.now();
  const deadline = start + PATIENCE.least + PATIENCE.times * 1000 * result.seconds;
  // A case may be all the loads, or a whole combination.
  const answers = new Map<string, Promise<Answer>>();
  const assumptions = new Set(result.assumptions);
  const givenUp = new Map<string, string[]>();
  for (const { loading, state } of beyond) {
    const loads = factoredLoads(linear, state).map((load) => ({ ...load, case: undefined }));
    const name = 'name' in loading ? `“${loading.name}”` : 'all loads';
    try {
      const key = JSON.stringify(loads);
      const own = { ...given, loads, combinations: undefined };
      if (!answers.has(key)) answers.set(key, solveLarge(own, linear, state, { signal, deadline }));
      const answer = (await answers.get(key)) as Answer;
      if (!stretches(linear, state, answer.found)) {
        loading.staysLinear = true;
        continue;
      }
      loading.largeDeflection = answer.found;
      linear.largeDeflections = (linear.largeDeflections ?? new Map()).set(state, answer.solution);
      for (const sentence of answer.assumptions) assumptions.add(sentence);
    } catch (error) {
      if (!(error instanceof PlateError)) throw error;
      givenUp.set(error.message, [...(givenUp.get(error.message) ?? []), name]);
    }
  }
  for (const [cause, names] of givenUp) {
    const which = new Intl.ListFormat('en-GB').format(names);
    result.warnings.push(
      `The large-deflection answer for ${which} was given up, so only the linear one is here. ${cause}`,
    );
  }
  result.assumptions = [...assumptions];
  result.seconds += (performance.now() - start) / 1000;
}
