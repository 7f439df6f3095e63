// Decides when Lanczos has gone far enough. A Ritz value with residual r is within r of an eigenvalue, and
// within r²/gap when a gap parts it from the rest of the spectrum (Parlett, 1998, chapter 11).
import { LANES } from '../sparse/layout';
import type { KrylovSpace, RitzValues } from './krylov';
import type { ShiftInvert } from './operator';

/** A neighbour may be still unseen, so no gap is trusted beyond this share of the value. Empirical. */
const WIDEST_GAP = 0.05;
/** Positive eigenvalues of A below these shares of its largest and of its most negative count as zero. */
const ZERO_BESIDE_POSITIVE = 1e-12;
const ZERO_BESIDE_NEGATIVE = 1e-6;

/** Ritz values closer than their residuals are bounded as a cluster, by the gap beyond it. */
function errorBound({ values, residuals }: RitzValues, index: number): number {
  const widest = WIDEST_GAP * values[index];
  let bound = residuals[index];
  let squares = residuals[index] ** 2;
  for (let next = index + 1; next < values.length; next++) {
    const gap = Math.min(widest, values[index] - values[next] - residuals[next]);
    if (gap > 0) bound = Math.min(bound, squares / gap);
    squares += residuals[next] ** 2;
    if (squares >= bound * widest) break;
  }
  return bound;
}

/** Drives a Krylov space towards the largest positive eigenvalues of A. */
export class Iteration {
  ritz: RitzValues = { values: new Float64Array(0), residuals: new Float64Array(0) };
  /** How many of the leading Ritz values meet the tolerance. */
  converged = 0;
  /** The largest relative error that the iteration has left in them. */
  error = 0;
  /** The degree of the Krylov polynomial so far. */
  degree = 0;
  /** The number of positive eigenvalues, once it is known that there are few. */
  private available: number | undefined;
  private readonly space: KrylovSpace;
  private readonly operator: ShiftInvert;
  private readonly tolerance: number;
  private readonly guessed: boolean;

  constructor(operator: ShiftInvert, space: KrylovSpace, tolerance: number, guessed: boolean) {
    this.guessed = guessed;
    this.operator = operator;
    this.space = space;
    this.tolerance = tolerance;
  }

  /** The number of Ritz values that are clearly positive. */
  get positive(): number {
    const zero = this.zero();
    return Math.min(this.ritz.values.filter((value) => value > zero).length, this.available ?? Infinity);
  }

  /**
   * Goes on until the first `count` Ritz values, or all the positive ones there are, have converged and
   * exceed `floor`. Returns false if `degrees` more are not enough.
   */
  converge(count: number, floor: number, degrees: number): boolean {
    const lastDegree = this.degree + degrees;
    for (;;) {
      const wanted = Math.min(count, this.available ?? count);
      if (wanted === 0 || (this.converged >= wanted && this.ritz.values[wanted - 1] > floor)) return true;
      if (this.space.band === 0) return floor === 0;
      if (this.degree >= lastDegree) return false;
      this.advance(wanted);
      this.assess(wanted);
    }
  }

  private zero(): number {
    const { values } = this.ritz;
    return Math.max(ZERO_BESIDE_POSITIVE * values[0], -ZERO_BESIDE_NEGATIVE * values[values.length - 1]);
  }

  /** Steps until the space could hold the answer, and the work done outweighs that of another look at the Ritz values. */
  private advance(wanted: number): void {
    const { space } = this;
    const limit = 2 * wanted + 48 + 4 * space.band;
    if (space.done >= limit) space.restart(wanted + Math.floor((limit - wanted) / 3));
    const fewest = this.guessed ? wanted + 1 : 2 * wanted + LANES;
    let work = 0;
    do {
      this.degree += Math.min(1, LANES / space.band);
      space.step();
      work += this.operator.operations + 4 * LANES * space.size * space.dimension;
    } while (
      space.band > 0 &&
      space.done < limit &&
      (space.done < fewest || work < space.done ** 2 * (200 + 4 * space.done))
    );
  }

  private assess(wanted: number): void {
    this.ritz = this.space.ritzValues();
    const { values } = this.ritz;
    const zero = this.zero();
    // Ritz values that creep up to zero never say whether they will cross it, but the inertia does.
    if (this.available === undefined && values.length >= 2 * wanted + 16 && values[wanted - 1] <= zero) {
      this.available = zero > 0 ? this.operator.countAbove(2 * zero) : 0;
    }
    const { positive } = this;
    const roundOff = Number.EPSILON * values[0];
    this.error = 0;
    for (this.converged = 0; this.converged < positive; this.converged++) {
      const error = (errorBound(this.ritz, this.converged) - roundOff) / values[this.converged];
      if (!(error <= this.tolerance)) break;
      if (this.converged < wanted) this.error = Math.max(this.error, error);
    }
  }
}
