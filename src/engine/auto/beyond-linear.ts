/** Gives each static loading that is beyond the range of linear theory the answer of large-deflection theory beside it. */
import { PlateError } from '../../model/failure';
import { formatList } from '../../model/format';
import type { Model, Point } from '../../model/types';
import { LINEAR_DEFLECTION } from '../advice/range';
import { withDefaults } from '../defaults';
import { depthOf } from '../mechanics/local-thickness';
import { plateSections } from '../mechanics/plate-sections';
import { factoredLoads } from '../post/factored-loads';
import { plateSize } from '../post/probes';
import { sectionsOf } from '../problem/requirements';
import type { LargeDeflectionResult, LoadingResult, Peak, Result } from '../result';
import type { Solution, SolveOptions } from '../solution';
import { solveAdaptively } from './solver';

/** What the answer must be good to. A plate that it changes by less does not stretch. */
const GOOD_TO = 0.01;

/** Tighter, because the stresses are an order worse than the deflections. */
const TOLERANCE = 1e-3;

/** Against that of bending a deflection of its size, a stress this small is the round-off of a rigid motion. */
const NOISE = 1e-4;

/** For all the loadings together: so many milliseconds, and so many times what the linear solve took. */
const PATIENCE = { least: 15_000, times: 5 };

const PEAK_ROUNDS = 2;

const NOT_FOUND = 'No stable shape was found within the limits of time and memory.';

type Loading = Result | LoadingResult;

function isBeyondLinear(model: Model): (loading: Loading) => boolean {
  const sections = plateSections(model);
  const beds = [model, ...(model.regions ?? [])].flatMap(({ foundation }) => foundation ?? []);
  return ({ maxDeflection: w = 0, maxDeflectionAt }) => {
    const thickness = depthOf(sections.at(...(maxDeflectionAt as Point))) ?? Infinity;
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

async function solveLarge(given: Model, linear: Solution, control: SolveOptions): Promise<Answer> {
  if (performance.now() > (control.deadline as number)) throw new PlateError('no-convergence', NOT_FOUND);
  const { model, assumptions } = withDefaults({
    ...given,
    theory: linear.result.theory,
    analysis: { type: 'large-deflection' },
    tolerance: TOLERANCE,
  });
  const { result, ...fields } = await solveAdaptively(model, {}, control);
  if (!result.steps || !((result.error ?? 1) < GOOD_TO)) throw new PlateError('no-convergence', NOT_FOUND);
  const { findPeaks } = await import('../post/peaks');
  const { factor: _, probes, ...shape } = result.steps[0];
  const solution = { ...fields, model, result: { ...linear.result, ...result, cases: [], combinations: [] } };
  const asked = probes.slice(0, linear.model.probes?.length ?? 0);
  return {
    found: { ...shape, probes: asked, peaks: findPeaks(solution, 0), error: result.error },
    solution,
    assumptions,
  };
}

/** Whether an answer differs from the linear one in its deflection, or by more than `share` in its stress. */
function stretches(linear: Solution, state: number, found: LargeDeflectionResult, share: number): boolean {
  const { w, at } = linear.states[state].peak();
  if (Math.abs(found.maxDeflection - w) > GOOD_TO * Math.abs(w)) return true;
  if (!found.peaks.vonMises) return false;
  const stress = found.linearVonMises?.value ?? 0;
  const [{ A }] = linear.sections(Float64Array.from(at));
  const roundOff = (NOISE * A[0] * Math.abs(w)) / plateSize(linear.model) ** 2;
  return Math.abs(found.peaks.vonMises.value - stress) > share * stress + roundOff;
}

/** Null where the loading stays linear. The mesh is refined for probes, so one goes where the peak is not good enough. */
async function solveLoading(
  given: Model,
  linear: Solution,
  state: number,
  control: SolveOptions,
): Promise<Answer | null> {
  let best = await solveLarge(given, linear, control);
  const linearVonMises = (await import('../post/peaks')).findPeaks(linear, state).vonMises;
  const found = (): LargeDeflectionResult => ({ ...best.found, linearVonMises });
  // Two meshes that agree this well need no third.
  if (!stretches(linear, state, found(), GOOD_TO)) return null;
  const errorOf = (answer: Answer): number => answer.found.peaks.vonMises?.error ?? 0;
  const probes = [...(given.probes ?? [])];
  for (let round = 0; round < PEAK_ROUNDS && errorOf(best) > GOOD_TO; round++) {
    probes.push((best.found.peaks.vonMises as Peak).at);
    const next = await solveLarge({ ...given, probes }, linear, control).catch((error: unknown) => {
      if (!(error instanceof PlateError)) throw error;
    });
    if (!next || errorOf(next) >= errorOf(best)) break;
    best = next;
  }
  // A membrane stress grows with the deflection, and its effect on the deflection only with the square.
  return stretches(linear, state, found(), 2 * GOOD_TO) ? { ...best, found: found() } : null;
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
  const answers = new Map<string, Promise<Answer | null>>();
  const assumptions = new Set(result.assumptions);
  const givenUp = new Map<string, string[]>();
  for (const { loading, state } of beyond) {
    const loads = factoredLoads(linear, state).map((load) => ({ ...load, case: undefined }));
    const name = 'name' in loading ? `“${loading.name}”` : 'all loads';
    try {
      const key = JSON.stringify(loads);
      const own = { ...given, loads, combinations: undefined };
      if (!answers.has(key)) answers.set(key, solveLoading(own, linear, state, { signal, deadline }));
      const answer = await answers.get(key);
      if (!answer) {
        loading.staysLinear = true;
        continue;
      }
      loading.largeDeflection = answer.found;
      linear.largeDeflections = (linear.largeDeflections ?? new Map()).set(state, answer.solution);
      for (const sentence of answer.assumptions) assumptions.add(sentence);
    } catch (error) {
      if (!(error instanceof PlateError)) throw error;
      // The solver's own advice is about load factors, which this model has none of.
      const cause = error.code === 'no-convergence' ? NOT_FOUND : error.message;
      givenUp.set(cause, [...(givenUp.get(cause) ?? []), name]);
    }
  }
  for (const [cause, names] of givenUp) {
    const which = formatList(names);
    result.warnings.push(
      `The large-deflection answer for ${which} was given up, so only the linear one is here. ${cause}`,
    );
  }
  result.assumptions = [...assumptions];
  result.seconds += (performance.now() - start) / 1000;
}
