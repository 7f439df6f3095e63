/** A modified Lindstedt–Poincaré expansion (after Chen and Cheung 1996), to second order, for two modes near 1:3. */
import { product, rowOf } from '../../../../numerics/matrix';
import { addScaled, dot } from '../../../../numerics/vectors';
import { instantOf, oddTerms, termOf, times } from '../../../beam/periodic/balance';
import type { Oscillator } from './oscillator';

/** A cubic force on cos τ and cos 3τ reaches cos 9τ. A motion has the two modes of each term side by side. */
const TERMS = oddTerms(5, false);
const INSTANTS = 10;

/** The places of the two resonant terms: cos τ of the first mode and cos 3τ of the second. */
const [FIRST, SECOND] = [0, 3];
const LAMBDA = [1, 9];
const STEPS = 12;

/** A shift of ω² below this share is none. */
const LINEAR = 1e-12;

function motionOf(first: number, second: number): Float64Array {
  const motion = new Float64Array(2 * TERMS.length);
  [motion[FIRST], motion[SECOND]] = [first, second];
  return motion;
}

/** The terms of G(u), or with a `direction` those of G′(u) times it. G includes the detuning of the second mode. */
function forceTerms(system: Oscillator, motion: Float64Array, direction?: Float64Array): Float64Array {
  const { modes, toModes, squares } = system;
  const terms = motionOf(0, 0);
  for (let instant = 0; instant < INSTANTS; instant++) {
    const angle = (Math.PI * (instant + 0.5)) / (2 * INSTANTS);
    const { force, tangent } = system.restoring(times(modes, instantOf(TERMS, motion, 2, angle)));
    const along = instantOf(TERMS, direction ?? motion, 2, angle);
    const modal = times(toModes, direction ? times(tangent, times(modes, along)) : force);
    modal[1] += (squares[1] - 9 * squares[0]) * along[1];
    for (const [k, { order }] of TERMS.entries())
      addScaled(termOf(terms, 2, k), (2 * Math.cos(order * angle)) / INSTANTS, modal);
  }
  return terms;
}

/** A root by the secant method, or NaN. `scale` is the size of the unknown. */
function findRoot(miss: (x: number) => number, guess: number, scale: number): number {
  let [previous, x] = [guess + 1e-4 * scale, guess];
  let before = miss(previous);
  for (let iteration = 0; iteration < 40 && Number.isFinite(x); iteration++) {
    const now = miss(x);
    if (now === 0) return x;
    [previous, before, x] = [x, now, x - (now * (x - previous)) / (now - before)];
    if (Math.abs(x - previous) < 1e-11 * Math.abs(scale)) return x;
  }
  return Number.NaN;
}

/** The expansion about (A cos τ, B cos 3τ), with B / A sought from `ratio`. */
function expand(system: Oscillator, A: number, ratio: number): { ratio: number; square: number; start: Float64Array } {
  const imbalance = (B: number): number => {
    const G = forceTerms(system, motionOf(A, B));
    return G[SECOND] - (9 * B * G[FIRST]) / A;
  };
  const B = findRoot(imbalance, ratio * A, A);
  const base = motionOf(A, B);
  const G = forceTerms(system, base);
  const [s, linear] = [G[FIRST] / A, system.squares[0]];
  if (Math.abs(s) < LINEAR * linear) return { ratio: 0, square: linear, start: Float64Array.of(A, 0) };
  const correction = G.map((force, r) =>
    r === FIRST || r === SECOND ? 0 : force / s / (TERMS[r >> 1].order ** 2 - LAMBDA[r % 2]),
  );
  correction[FIRST] = -instantOf(TERMS, correction, 2, 0)[0];
  const secular = (motion: Float64Array): number[] => {
    const change = forceTerms(system, base, motion);
    return [motion[FIRST] - change[FIRST] / s, 9 * motion[SECOND] - change[SECOND] / s];
  };
  // δ (A, 9B) + b free + known = 0
  const [known, free] = [secular(correction), secular(motionOf(0, 1))];
  const determinant = A * free[1] - 9 * B * free[0];
  const delta = (known[1] * free[0] - known[0] * free[1]) / determinant;
  correction[SECOND] = (9 * B * known[0] - A * known[1]) / determinant;
  const alpha = s / (linear + s);
  const start = instantOf(TERMS, addScaled(base, alpha, correction), 2, 0);
  return { ratio: B / A, square: linear + s > 0 ? (linear + s) * (1 + delta * alpha ** 2) : Number.NaN, start };
}

/** ω and the unknowns at rest, for the motion that starts with `amplitude` at the probe. Null if there is none. */
export function lindstedtOrbit(
  system: Oscillator,
  probe: Float64Array,
  amplitude: number,
): { omega: number; start: Float64Array } | null {
  if (amplitude === 0) return { omega: Math.sqrt(system.squares[0]), start: new Float64Array(2) };
  const atProbe = rowOf(product({ rows: 1, columns: 2, data: probe }, system.modes), 0);
  let [perAmplitude, ratio] = [1 / atProbe[0], 0];
  for (let step = 1; step <= STEPS; step++) {
    const target = (amplitude * step) / STEPS;
    const guess = perAmplitude * target;
    const A = findRoot((size) => dot(atProbe, expand(system, size, ratio).start) - target, guess, guess);
    [perAmplitude, ratio] = [A / target, expand(system, A, ratio).ratio];
  }
  const { square, start } = expand(system, perAmplitude * amplitude, ratio);
  return square > 0 ? { omega: Math.sqrt(square), start: times(system.modes, start) } : null;
}
