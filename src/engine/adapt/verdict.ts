/**
 * The one function that decides whether an answer is accurate enough, and if not, whether to go on. It sees only numbers.
 * Stopping where the error levels off above the tolerance follows Aurentz and Trefethen (2017). The thresholds are empirical.
 */

import { formatScientific } from '../../model/format';
import { ANSWER, answerError, type Errors, mapErrors, type Quantity } from './quantity';

/** Why refinement may end short of the tolerance. */
const STOPS = {
  size: 'a finer mesh would not fit in memory',
  time: 'a finer mesh would take too long',
  limit: 'refinement has reached its limit',
  stalled: 'refining the mesh no longer helped',
  waves:
    'the waves in which the plate may buckle are too short for a mesh that fits in memory; solve a part of the plate',
  'round-off': 'round-off spoils a finer mesh',
  'thin-layer': 'the edge layer is too thin to resolve; Kirchhoff theory suits a plate this thin',
  truncation: 'more modes take part than can be superposed; damping, or a load that starts gently, excites fewer',
  kink: 'no mesh can resolve a corner that is so nearly straight or square; make it exactly so, or draw a faceted edge as a curve',
};

export type Stop = keyof typeof STOPS;

/** One pass, in plain numbers. */
export interface Estimate {
  unknowns: number;
  /** What a finer mesh would reduce. */
  errors: Errors;
  /** Whether a coarser pass bears the errors out. */
  checked: boolean;
  /** What no mesh reduces, and its chief cause. */
  lasting?: { errors: Errors; cause: Stop };
  /** Whether the pass takes so much memory that the next can gain only a little. */
  crowded?: boolean;
  /** What holds the error up, where the indicators show that no refinement reaches it. */
  stuck?: Stop;
}

export interface Limits {
  tolerance: number;
  mostPasses: number;
  /** Passes in a row that may fail to halve the error. With it, a pass that is much worse gives way to an earlier one. */
  patience?: number;
}

/** `best` is the pass that stands so far, counted from 0. `stop` is null where it has converged. */
export type Verdict = { best: number } & ({ stop: Stop | null } | { reductions: Errors });

/** Errors that no other pass has checked are reported this many times larger. */
const UNCHECKED = 10;

/** Against the best pass so far: the error that counts as progress, and that at which a finer pass is set aside. */
const [PROGRESS, SETBACK] = [0.5, 2];

/** It has levelled off once what lasts takes this share of an allowance, and the rest is within so many times that. */
const PLATEAU = { share: 0.7, times: 3 };

/** What a pass that is short of memory could still gain. */
const LAST_GAIN = 3;

/** Aim this far below the limit, so that one more pass is rarely needed. */
const AIM = 0.5;
const FIRST_CHECK = 1.65;
const MOST_REDUCTION = 2000;

const excess = (error: number, { allowance }: Quantity, tolerance: number): number => error / (allowance * tolerance);

/** The largest ratio of an error to its limit; a pass is accurate enough at 1. */
function shortfall(errors: Errors, tolerance: number): number {
  return Math.max(0, ...[...errors].map(([quantity, error]) => excess(error, quantity, tolerance)));
}

/** The errors that a pass is judged by and reported with. */
export function totalErrors({ errors, checked, lasting }: Estimate): Errors {
  return mapErrors(errors, (own, quantity) => (checked ? own + (lasting?.errors.get(quantity) ?? 0) : UNCHECKED * own));
}

/** By what factor the next pass should cut each error. */
function reductionsFor({ errors, checked }: Estimate, tolerance: number): Errors {
  return mapErrors(errors, (own, quantity) => {
    const { safety, bestRatio, leastReduction = 1 } = quantity;
    const over = excess(own, quantity, tolerance);
    // A pass too far off cannot vouch for the last one, so a cheaper one goes between.
    const vouched = 1 / (safety.change * bestRatio);
    const wanted = over > vouched ? over / Math.sqrt(vouched) : over / AIM;
    // A first check that changes only a few cells would leave the indicators of the rest untested.
    const least = checked ? leastReduction : leastReduction ** FIRST_CHECK;
    return Math.min(Math.max(wanted, least), MOST_REDUCTION);
  });
}

/** The cause, if all that a finer mesh could still gain is small beside what lasts. */
function plateau({ errors, lasting }: Estimate, tolerance: number): Stop | undefined {
  if (!lasting || !(shortfall(lasting.errors, tolerance) > PLATEAU.share)) return;
  const reducible = mapErrors(errors, (own, quantity) =>
    own > PLATEAU.times * (lasting.errors.get(quantity) ?? 0) ? own : 0,
  );
  return shortfall(reducible, tolerance) < 1 ? lasting.cause : undefined;
}

/** The pass that stands, and how many in a row have made no progress. */
function standing(history: Estimate[], { tolerance, patience }: Limits): { best: number; idle: number } {
  const shortfalls = history.map((estimate) => shortfall(totalErrors(estimate), tolerance));
  let [best, idle] = [0, 0];
  shortfalls.forEach((now, pass) => {
    const before = pass > 0 && patience !== undefined && history[best].checked ? shortfalls[best] : null;
    idle = before !== null && now > PROGRESS * before ? idle + 1 : 0;
    if (before === null || now < SETBACK * before) best = pass;
  });
  return { best, idle };
}

/** `history` has every pass so far, the coarsest first. */
export function verdict(history: Estimate[], limits: Limits): Verdict {
  const { tolerance, mostPasses, patience = Infinity } = limits;
  const last = history.length - 1;
  const [now, before] = [history[last], history.at(-2)];
  // A mesh that could not be refined repeats its answer, which must not pass for convergence. More modes may change it.
  if (before?.checked && now.unknowns === before.unknowns && now.lasting?.cause !== 'truncation')
    return { best: standing(history.slice(0, last), limits).best, stop: 'stalled' };
  const { best, idle } = standing(history, limits);
  if (now.checked) {
    const over = shortfall(totalErrors(now), tolerance);
    if (over <= 1) return { best: last, stop: null };
    const levelled = plateau(now, tolerance);
    if (levelled) return { best: last, stop: levelled };
    if (now.crowded && over > LAST_GAIN) return { best, stop: 'size' };
    if (now.stuck) return { best, stop: now.stuck };
  }
  if (idle > patience || history.length >= mostPasses) return { best, stop: 'stalled' };
  return { best, reductions: reductionsFor(now, tolerance) };
}

/** The warning of a solve that stopped short. `where` may add a sentence to one about the answer itself. */
export function explain(errors: Errors, tolerance: number, stop: Stop, where = (): string => ''): string {
  const error = answerError(errors);
  const short = [...errors].findLast(([quantity, own]) => !(excess(own, quantity, tolerance) <= 1))?.[0];
  if (!short) return `No second mesh has checked the error, because ${STOPS[stop]}.`;
  return error <= tolerance
    ? `The ${ANSWER.subject} meet the tolerance, but the ${short.subject} do not, and ${STOPS[stop]}.`
    : `The error is ${formatScientific(error, 2)}, above the tolerance of ${formatScientific(tolerance)}, and ${STOPS[stop]}.${where()}`;
}
