// The lowest eigenpairs of Kx = λMx above a shift, by shift-invert block Lanczos, confirmed by counting
// eigenvalues from the inertia of K − λM (Grimes, Lewis and Simon, 1994).
import { heap } from '../heap';
import { LANES } from '../sparse/layout';
import { largestMagnitude } from '../vectors';
import { Iteration } from './convergence';
import { KrylovSpace } from './krylov';
import { type Pencil, ShiftInvert } from './operator';

/** The least relative gap in which to count, and how much it widens when round-off has spoilt a count. */
const CLEAR_GAP = 1e-4;
const WIDENING = 20;
const MOST_WIDENINGS = 2;
const MOST_ROUNDS = 40;
const MOST_DEGREES = 2000;
/** When to consider a closer shift, and the share of the spectrum below which to take it. Empirical. */
const USUAL_DEGREES = 18;
const CROWDED = 0.2;
const MOST_SHIFTS = 2;

export interface EigenProblem extends Pencil {
  count: number;
  /** K − shift · M must be positive definite. M itself may be singular or indefinite. */
  shift: number;
  /** On each eigenvalue less the shift, relative. */
  tolerance: number;
  /** Guesses of comparable size. They may be few or dependent. Without `confirm`, a mode they lack may be missed. */
  start?: Float64Array[];
  confirm: boolean;
}

export interface Eigenpairs {
  /** Rising. More than `count` to finish a cluster, and fewer when there are no more. */
  values: Float64Array;
  /** xᵀMx = 1. */
  vectors: Float64Array[];
  /** The values meet the tolerance. */
  converged: boolean;
  /** Of the values that meet it, and measured like it. */
  error: number;
  /** About how far round-off has moved each value. */
  rounding: number[];
  /** It was asked and shown that no eigenvalue below the last was missed. */
  confirmed: boolean;
}

/** The first index from `count` on that has a relative gap before it. */
function endOfCluster({ ritz: { values }, positive }: Iteration, count: number, gap: number): number {
  let end = Math.min(count, positive);
  while (end > 0 && end < positive && values[end] > (1 - gap) * values[end - 1]) end++;
  return end;
}

/** In the gap before Ritz value `end`, and near the converged side, since the other may still rise. */
function placeCut({ ritz: { values, residuals } }: Iteration, end: number, gap: number): number {
  const last = values[end - 1];
  const room = end < values.length ? 1 - (values[end] + residuals[end]) / last : 1;
  return last * (1 - Math.min(Math.max(room, gap), 10 * gap) / 2);
}

/** The number of leading Ritz values, `count` or more if there are, that the inertia shows to be complete. */
function confirmCount(
  operator: ShiftInvert,
  space: KrylovSpace,
  iteration: Iteration,
  count: number,
): number | undefined {
  const patience = 30 + 2 * iteration.degree;
  let widenings = 0;
  let cut = 0;
  let expected = 0;
  for (let round = 0; round < MOST_ROUNDS && widenings <= MOST_WIDENINGS; round++) {
    const gap = CLEAR_GAP * WIDENING ** widenings;
    const found = endOfCluster(iteration, count, gap);
    if (found === 0 || space.band === 0) return found;
    if (found > iteration.converged) {
      if (!iteration.converge(found, 0, MOST_DEGREES)) return undefined;
      continue;
    }
    const { values } = iteration.ritz;
    if (cut === 0 || cut >= values[found - 1] || cut < values[found]) {
      cut = placeCut(iteration, found, gap);
      expected = operator.countAbove(cut);
    }
    if (expected === found) return found;

    // Each fresh vector can bring out one more copy of a repeated eigenvalue.
    const fresh = Math.min(expected - found, 2 * space.band);
    if (fresh > 0) space.addRandom(fresh);
    if (fresh < 0 || !iteration.converge(found + fresh, cut * (1 - gap / 4), patience)) {
      widenings++;
      cut = 0;
    }
  }
  return undefined;
}

function startSpace(operator: ShiftInvert, { start = [], count }: EigenProblem): KrylovSpace {
  const space = new KrylovSpace(operator);
  const guessed = Math.min(start.length, start.length < count ? LANES - 1 : LANES);
  space.addGuesses(start, guessed || LANES);
  space.addRandom(LANES - space.band);
  return space;
}

/**
 * A shift just under the lowest eigenvalue, if the wanted ones fill so little of the spectrum of A (as in a
 * long strip) that spreading them out repays another factorisation.
 */
function closerShift(
  operator: ShiftInvert,
  { ritz: { values, residuals } }: Iteration,
  count: number,
): number | undefined {
  const unwanted = Math.max(0, values[Math.min(count, values.length - 1)]);
  const theta = values[0] + Math.max(2 * residuals[0], (values[0] - unwanted) / 3, CLEAR_GAP * values[0]);
  const crowded = values[0] > 0 && theta - unwanted < CROWDED * (theta - values[values.length - 1]);
  return crowded && operator.countAbove(theta) === 0 ? operator.shift + 1 / theta : undefined;
}

/** The answer, or the same problem better posed. */
function attempt(problem: EigenProblem, mayShift: boolean): Eigenpairs | EigenProblem {
  const { count, shift, tolerance, confirm } = problem;
  const operator = new ShiftInvert(problem, shift);
  const space = startSpace(operator, problem);
  const iteration = new Iteration(operator, space, tolerance, problem.start !== undefined);
  let reached = false;
  while (!reached && iteration.degree < MOST_DEGREES) {
    reached = iteration.converge(count, 0, Math.max(USUAL_DEGREES + count / 2, iteration.degree));
    const closer = mayShift && !reached && iteration.positive > 0 ? closerShift(operator, iteration, count) : undefined;
    if (closer !== undefined) {
      return { ...problem, shift: closer, start: space.extractShapes(Math.min(count, iteration.positive)) };
    }
  }
  const complete = confirm && reached ? confirmCount(operator, space, iteration, count) : undefined;
  const found = complete ?? Math.min(count, iteration.positive);
  const [{ values }, vectors] = [iteration.ritz, space.extractShapes(found)];
  const noise = Number.EPSILON * largestMagnitude(values);
  return {
    values: values.slice(0, found).map((theta) => shift + 1 / theta),
    vectors,
    error: iteration.error,
    rounding: vectors.map((x, k) => operator.factor.roundingOf(x) + noise / values[k] ** 2),
    converged: reached && iteration.converged >= found,
    confirmed: complete !== undefined,
  };
}

/** Throws `NotPositiveDefiniteError` if the shift is too high. It leaves the arena as it found it. */
export function lowestEigenpairs(problem: EigenProblem): Eigenpairs {
  let posed = problem;
  for (let shifts = 0; ; shifts++) {
    const outcome = heap.scope(() => attempt(posed, shifts < MOST_SHIFTS));
    if ('values' in outcome) return outcome;
    posed = outcome;
  }
}
