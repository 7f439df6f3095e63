/** The adaptive loop of plates, beams and topEnergies: solve, estimate, judge, refine. */
import { pacer } from '../pacer';
import type { SolveOptions } from '../solution';
import { answerError, type Errors } from './quantity';
import { type Estimate, type Limits, type Stop, totalErrors, verdict } from './verdict';

/** One solve, and what is known of its errors. */
export interface Rated<Pass> {
  pass: Pass;
  estimate: Estimate;
}

export interface Refinement<Pass> extends Limits {
  /** The first pass has none `before` it. */
  estimate(pass: Pass, before?: Rated<Pass>): Estimate;
  /** Solves on a mesh that should cut each error by its factor, or says why there is none. */
  refine(last: Rated<Pass>, reductions: Errors): Pass | Stop | Promise<Pass | Stop>;
}

export interface Refined<Pass> {
  pass: Pass;
  errors: Errors;
  /** Null where the tolerance was met. */
  stop: Stop | null;
}

/** Refines from `first`, which may be any pass: a coarse one, or one on the mesh of an earlier solve. */
export async function adapt<Pass extends object>(
  first: Pass,
  refinement: Refinement<Pass>,
  { signal, onProgress }: SolveOptions,
): Promise<Refined<Pass>> {
  const pause = pacer(signal);
  const history: Estimate[] = [];
  let last: Rated<Pass> = { pass: first, estimate: refinement.estimate(first) };
  let best = last;
  for (;;) {
    const { unknowns, checked } = last.estimate;
    history.push(last.estimate);
    onProgress?.({ pass: history.length, unknowns, error: checked ? answerError(totalErrors(last.estimate)) : null });
    const judged = verdict(history, refinement);
    if (judged.best === history.length - 1) best = last;
    if ('reductions' in judged) await pause();
    const next = 'stop' in judged ? judged.stop : await refinement.refine(last, judged.reductions);
    if (next === null || typeof next === 'string')
      return { pass: best.pass, errors: totalErrors(best.estimate), stop: next };
    last = { pass: next, estimate: refinement.estimate(next, last) };
  }
}
