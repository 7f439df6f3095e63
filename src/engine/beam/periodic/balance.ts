/** Harmonic balance. A motion is a row of the unknowns for each of its terms, which are odd harmonics of τ = ωt. */

import { LuFactor } from '../../../numerics/lu';
import { type Matrix, rowOf, zeros } from '../../../numerics/matrix';
import type { Correction } from '../../../numerics/nonlinear/newton';
import { addScaled, dot } from '../../../numerics/vectors';

/** ü + Ru + n(u) = 0 */
export interface CubicSystem {
  size: number;
  /** R */
  stiffness: Matrix;
  /** n(u), which is cubic, and its derivative. */
  restoring(u: Float64Array): { force: Float64Array; tangent: Matrix };
}

/** For the small products of an inner loop, where the kernels would cost more than they save. */
export function times(matrix: Matrix, vector: Float64Array): Float64Array {
  return new Float64Array(matrix.rows).map((_, i) => dot(rowOf(matrix, i), vector));
}

/** A cubic force from its derivative, by Euler's theorem on homogeneous functions. */
export function cubicForce(tangent: Matrix, u: Float64Array): ReturnType<CubicSystem['restoring']> {
  return { force: times(tangent, u).map((entry) => entry / 3), tangent };
}

export interface BalancePart {
  order: number;
  sine: boolean;
}

/** cos τ, cos 3τ, …, each followed by its sine if those are wanted. */
export function oddTerms(harmonics: number, sines: boolean): BalancePart[] {
  const kinds = sines ? [false, true] : [false];
  return Array.from({ length: harmonics }, (_, h) => kinds.map((sine) => ({ order: 2 * h + 1, sine }))).flat();
}

const wave = ({ order, sine }: BalancePart, angle: number): number => (sine ? Math.sin : Math.cos)(order * angle);

export const termOf = (motion: Float64Array, size: number, term: number): Float64Array =>
  motion.subarray(term * size, (term + 1) * size);

/** The `size` unknowns at τ = `angle`. */
export function instantOf(terms: BalancePart[], motion: Float64Array, size: number, angle: number): Float64Array {
  const u = new Float64Array(size);
  for (const [k, term] of terms.entries()) addScaled(u, wave(term, angle), termOf(motion, size, k));
  return u;
}

export function addBlock(to: Matrix, row: number, column: number, scale: number, { rows, data }: Matrix): void {
  const { data: sum, columns } = to;
  for (let i = 0; i < rows; i++) {
    const start = (row * rows + i) * columns + column * rows;
    for (let j = 0; j < rows; j++) sum[start + j] += scale * data[i * rows + j];
  }
}

export interface Linearised {
  residual: Float64Array;
  jacobian: Matrix;
}

/**
 * The terms of ü + Ru + strength · n(u), and their derivatives. `state` is a motion followed by ω, which has the last
 * column. The last row is left for the caller's own equation.
 */
export function balance(system: CubicSystem, terms: BalancePart[], state: Float64Array, strength: number): Linearised {
  const { size, stiffness } = system;
  const last = state.length - 1;
  const [omega, residual, jacobian] = [state[last], new Float64Array(last + 1), zeros(last + 1, last + 1)];
  // The midpoint rule is exact for a cubic force, on half of the period or, for cosines alone, on a quarter.
  const instants = strength === 0 ? 0 : 2 * terms.length;
  const extent = terms.some(({ sine }) => sine) ? Math.PI : Math.PI / 2;
  for (let instant = 0; instant < instants; instant++) {
    const angle = (extent * (instant + 0.5)) / instants;
    const waves = terms.map((term) => wave(term, angle));
    const { force, tangent } = system.restoring(instantOf(terms, state, size, angle));
    for (const [a, value] of waves.entries()) {
      const share = (2 * strength * value) / instants;
      addScaled(termOf(residual, size, a), share, force);
      for (let b = 0; b < waves.length; b++) addBlock(jacobian, a, b, share * waves[b], tangent);
    }
  }
  for (const [a, { order }] of terms.entries()) {
    const u = termOf(state, size, a);
    addScaled(addScaled(termOf(residual, size, a), 1, times(stiffness, u)), -((order * omega) ** 2), u);
    addBlock(jacobian, a, a, 1, stiffness);
    for (let i = 0; i < size; i++) {
      const row = rowOf(jacobian, a * size + i);
      row[a * size + i] -= (order * omega) ** 2;
      row[last] = -2 * order ** 2 * omega * u[i];
    }
  }
  return { residual, jacobian };
}

export const motionSize = (state: Float64Array): number => Math.hypot(...state.subarray(0, -1));

/** Newton's method converges so fast that the error after such a step is far smaller. */
const SETTLED = 1e-7;

/** Newton's correction to a motion and its ω. The factor is on the heap. */
export function correctionOf(
  { residual, jacobian }: Linearised,
  state: Float64Array,
): Correction & { factor: LuFactor } {
  const [factor, last] = [new LuFactor(jacobian), state.length - 1];
  const step = factor.solve(residual);
  const size = motionSize(step);
  const settled = size <= SETTLED * motionSize(state) && Math.abs(step[last]) <= SETTLED * state[last];
  return { step, size, settled, factor };
}
