/** Follows the load in increments by Newton's method, keeping each factored Jacobian for as long as it converges well. */
import { heap } from '../../../../numerics/heap';
import { LuFactor, SingularMatrixError } from '../../../../numerics/lu';
import { addScaled, largestMagnitude } from '../../../../numerics/vectors';
import type { Collocation } from './collocation';
import { W } from './equations';

/** The last correction against the unknowns: at a factor that is reported, and on the way to one. */
const [TIGHT, LOOSE] = [1e-9, 1e-3];

/** A correction this small that a fresh Jacobian cannot shrink is round-off. */
const ROUND_OFF = 1e-6;

/** An old Jacobian stays while each correction is at most this share of the one before. */
const CONTRACTION = 0.6;
const MOST_JACOBIANS = 12;
const MOST_HALVINGS = 8;

interface Equilibrium {
  factor: number;
  unknowns: Float64Array;
}

export interface LoadPath {
  /** One for each of the factors, as far as they were reached. */
  states: Float64Array[];
  /** The last factor in equilibrium. */
  reached: number;
}

class Continuation implements LoadPath {
  readonly states: Float64Array[] = [];
  failed = false;
  private last: Equilibrium;
  private before: Equilibrium | null = null;
  private trial: Equilibrium;
  private halvings = 0;
  private jacobians = 0;

  constructor(
    private readonly plate: Collocation,
    private readonly load: Float64Array,
    private readonly factors: number[],
    private readonly increment: number,
  ) {
    this.last = { factor: 0, unknowns: new Float64Array(load.length) };
    this.trial = this.predict();
  }

  get reached(): number {
    return this.last.factor;
  }

  get finished(): boolean {
    return this.failed || this.states.length === this.factors.length;
  }

  /** Factors one Jacobian and goes as far as it will carry. */
  advance(): void {
    if (++this.jacobians > MOST_JACOBIANS) {
      this.halve();
      return;
    }
    try {
      heap.scope(() => {
        const jacobian = new LuFactor(this.plate.tangent(this.trial.unknowns));
        for (let fresh = true; !this.finished && this.correct(jacobian, fresh); fresh = false) this.accept();
      });
    } catch (error) {
      if (!(error instanceof SingularMatrixError)) throw error;
      this.halve();
    }
  }

  /** The next load, with the unknowns carried on along the secant. */
  private predict(): Equilibrium {
    const { last, before } = this;
    const goal = this.factors[this.states.length];
    const [rest, stride] = [goal - last.factor, this.increment / 2 ** this.halvings];
    const factor = Math.abs(rest) <= 1.001 * stride ? goal : last.factor + Math.sign(rest) * stride;
    if (!before || before.factor === last.factor) return { factor, unknowns: last.unknowns.slice() };
    const share = Math.max(-1, Math.min(1, (factor - last.factor) / (last.factor - before.factor)));
    return { factor, unknowns: last.unknowns.map((value, k) => value + share * (value - before.unknowns[k])) };
  }

  private accept(): void {
    [this.before, this.last] = [this.last, this.trial];
    if (this.last.factor === this.factors[this.states.length]) this.states.push(this.last.unknowns);
    // Less than a whole halving is won back, so that a path that ends is soon given up.
    this.halvings = Math.max(0, this.halvings - 0.25);
    this.jacobians = 0;
    if (!this.finished) this.trial = this.predict();
  }

  private halve(): void {
    this.failed = ++this.halvings > MOST_HALVINGS;
    this.jacobians = 0;
    this.trial = this.predict();
  }

  /** The largest deflection, in thicknesses. */
  private sag(unknowns: Float64Array): number {
    return largestMagnitude(this.plate.fields(unknowns)[W]) / this.plate.units[W];
  }

  /** Whether the trial came to equilibrium. If not, it stands at the best point so far. */
  private correct(jacobian: LuFactor, fresh: boolean): boolean {
    const { factor, unknowns } = this.trial;
    const tolerance = factor === this.factors[this.states.length] ? TIGHT : LOOSE;
    const correction = (): Float64Array =>
      jacobian.solve(addScaled(this.plate.resistance(unknowns), -factor, this.load));
    let step = correction();
    // The flat plate's stiffness overshoots by far under a heavy load, so the deflection may at most double.
    const overshoot = this.sag(step) / Math.max(1, this.sag(unknowns));
    if (!(overshoot <= 1)) {
      if (fresh) addScaled(unknowns, -1 / overshoot, step);
      return false;
    }
    for (let exact = fresh; ; exact = false) {
      const size = largestMagnitude(step);
      addScaled(unknowns, -1, step);
      const scale = Math.max(largestMagnitude(unknowns), largestMagnitude(this.last.unknowns));
      if (size <= tolerance * scale) return true;
      const next = correction();
      if (!(largestMagnitude(next) <= CONTRACTION * size) || next.some(Number.isNaN)) {
        if (!exact) addScaled(unknowns, 1, step);
        return exact && size <= ROUND_OFF * scale;
      }
      step = next;
    }
  }
}

/** `steps` increments lead to the largest factor, and one that fails is halved. */
export async function followLoad(
  plate: Collocation,
  load: Float64Array,
  factors: number[],
  steps: number,
  pause: () => Promise<void>,
): Promise<LoadPath> {
  const path = new Continuation(plate, load, factors, largestMagnitude(factors) / steps);
  while (!path.finished) {
    await pause();
    path.advance();
  }
  return path;
}
