/**
 * Newton's method for r(x, λ) = 0 at a given λ: x ← x − J⁻¹r. A factorised Jacobian may be used again for as long as
 * the corrections shrink fast, as in the chord method (Kelley 2003).
 */
import { SingularMatrixError } from '../lu';
import { addScaled } from '../vectors';
import type { Steps } from './steps';

export interface Correction {
  /** J⁻¹r */
  step: Float64Array;
  /** In any norm. */
  size: number;
  /** Whether this step is the last. */
  settled: boolean;
  /** Where to go in place of the whole step, as a line search finds it. Null gives up. */
  move?(): Float64Array | null;
}

/** The correction at another point by a Jacobian that is at hand, or null to ask for a new one. */
export type Chord = (x: Float64Array, parameter: number) => Correction | null;

export interface Equations {
  /** The correction by the Jacobian at x, or null to give up. `last` is the size of the correction before. */
  linearise(x: Float64Array, parameter: number, last: number): (Correction & { chord?: Chord }) | null;
  mostJacobians: number;
  /** A chord is kept while each correction is at most this share of the last. */
  contraction?: number;
  /** Whether it must end on a Jacobian that it has taken on the way, as that is what shows the root to be stable. */
  confirms?: boolean;
}

export interface Root {
  x: Float64Array;
  /** For the next root to begin with, before anything else yields. */
  chord?: Chord;
}

/** Null where it does not settle, or meets a singular Jacobian. It yields before it takes each Jacobian. */
export function* newton(equations: Equations, start: Root, parameter = 0): Steps<Root | null> {
  const { mostJacobians, contraction = 0, confirms } = equations;
  let { x, chord } = start;
  let [jacobians, last, confirmed] = [0, Infinity, !confirms];
  /** Where the last step began, if nothing has checked it: an old Jacobian gave it, and no search. */
  let unchecked: Float64Array | null = null;
  for (;;) {
    let correction = chord?.(x, parameter);
    const kept = correction && (correction.settled ? confirmed : correction.size <= contraction * last);
    if (!kept) {
      if (++jacobians > mostJacobians) return null;
      yield;
      x = unchecked ?? x;
      try {
        const fresh = equations.linearise(x, parameter, last);
        [correction, chord] = [fresh, fresh?.chord];
      } catch (error) {
        if (error instanceof SingularMatrixError) return null;
        throw error;
      }
      confirmed ||= x !== start.x;
    }
    if (!correction?.step.every(Number.isFinite)) return null;
    const { step, size, settled, move } = correction;
    const next: Float64Array | null = move && !settled ? move() : addScaled(x.slice(), -1, step);
    if (!next) return null;
    if (settled) return { x: next, chord };
    [unchecked, x, last] = [kept && !move ? x : null, next, size];
  }
}
