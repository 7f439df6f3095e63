/** Polynomials in x, y and t that satisfy ∇⁴w + w,tt = Q (Maciąg 2011). */
import { addScaled } from '../../../numerics/vectors';
import { type Polynomial, termCount, termIndex } from '../common/polynomial';

/** The polynomial in x and y that goes with each tᵐ/m!, so that a derivative by t only shifts the list. */
export type Motion = Polynomial[];

/** tᵐ/m! for m below `count`, or its derivative. */
export function timeTerms(t: number, count: number, derivative = 0): Float64Array {
  const values = new Float64Array(count);
  for (let m = derivative; m < count; m++) values[m] = m === derivative ? 1 : (values[m - 1] * t) / (m - derivative);
  return values;
}

/** −∇⁴ of a polynomial or, `transposed`, the linear functional that acts as the given one does after −∇⁴. */
function accelerate(source: Float64Array, transposed = false): Float64Array {
  const result = new Float64Array(source.length);
  const link = (low: number, high: number, factor: number): void => {
    if (transposed) result[high] -= factor * source[low];
    else result[low] -= factor * source[high];
  };
  const twice = (power: number): number => (power + 1) * (power + 2);
  for (let n = 0; termCount(n + 4) <= source.length; n++) {
    for (let j = 0, i = n; j <= n; j++, i--) {
      link(termIndex(i, j), termIndex(i + 4, j), twice(i) * twice(i + 2));
      link(termIndex(i, j), termIndex(i + 2, j + 2), 2 * twice(i) * twice(j));
      link(termIndex(i, j), termIndex(i, j + 4), twice(j) * twice(j + 2));
    }
  }
  return result;
}

/** How many powers of t a motion has, whose load has `loadPowers` of them. */
export const timePowers = (degree: number, loadPowers: number): number => loadPowers + 2 + 2 * Math.floor(degree / 4);

/**
 * The motion with this deflection and velocity at t = 0, under a load. With one term for a deflection or a velocity it
 * is the paper's P or Q, and from rest it is the particular solution. All three have the terms up to `degree`.
 */
export function evolve(degree: number, deflection: Polynomial, velocity: Polynomial, load: Motion): Motion {
  const motion = [deflection, velocity];
  for (let m = 0; motion.length < timePowers(degree, load.length); m++) {
    const next = accelerate(motion[m]);
    motion.push(m < load.length ? addScaled(next, 1, load[m]) : next);
  }
  return motion;
}

/** The polynomial in x and y that is left when each power of t is replaced by a number. */
export function collapse(motion: Motion, inTime: Float64Array): Polynomial {
  const sum = new Float64Array(motion[0].length);
  for (let m = 0; m < motion.length; m++) addScaled(sum, inTime[m], motion[m]);
  return sum;
}

/** A functional in space times one in time, applied to each P up to `degree` and then each Q up to one less. */
export function basisRow(degree: number, inSpace: Float64Array, inTime: Float64Array): Float64Array {
  const [even, odd] = [termCount(degree), termCount(degree - 1)];
  const row = new Float64Array(even + odd);
  let functional = inSpace.subarray(0, even);
  for (let m = 0; 2 * m <= degree; m += 2) {
    for (let k = 0; k < even; k++) row[k] += inTime[m] * functional[k];
    for (let k = 0; k < odd; k++) row[even + k] += inTime[m + 1] * functional[k];
    functional = accelerate(functional, true);
  }
  return row;
}
