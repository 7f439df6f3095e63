/**
 * Periodic free vibration that starts at rest, by harmonic balance: each mode is a sum of cos τ, cos 3τ, cos 5τ, … with
 * τ = ωt, and Newton's method finds the coefficients and ω² for a given deflection of the probe at τ = 0.
 */
import { addScaled, dot, largestMagnitude } from '../../../numerics/vectors';
import type { ModalSystem } from './modal-system';

export interface Orbit {
  amplitude: number;
  /** ω² */
  square: number;
  /** Per unit amplitude: a row of the modes' coefficients for each harmonic. */
  coefficients: Float64Array;
}

interface Linearised {
  residual: Float64Array;
  rows: Float64Array[];
}

const MOST_ITERATIONS = 25;
const MOST_STEPS = 200;
const SETTLED = 1e-13;

/** The least share of the kinetic energy that the first harmonic may have. */
const LEAST_FIRST = 0.5;

/** A step in amplitude that changes a coefficient by more than this share of the largest may have left the branch. */
const LARGEST_CHANGE = 0.2;

/** Gaussian elimination with partial pivoting. It destroys the rows. */
function solveDense(rows: Float64Array[], right: Float64Array): Float64Array {
  const x = right.slice();
  const { length } = x;
  for (let k = 0; k < length; k++) {
    let pivot = k;
    for (let i = k + 1; i < length; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[pivot][k])) pivot = i;
    [rows[k], rows[pivot], x[k], x[pivot]] = [rows[pivot], rows[k], x[pivot], x[k]];
    const top = rows[k];
    for (let i = k + 1; i < length; i++) {
      const row = rows[i];
      const factor = row[k] / top[k];
      for (let j = k + 1; j < length; j++) row[j] -= factor * top[j];
      x[i] -= factor * x[k];
    }
  }
  for (let k = length - 1; k >= 0; k--) x[k] = (x[k] - dot(rows[k].subarray(k + 1), x.subarray(k + 1))) / rows[k][k];
  return x;
}

/** The balance of each mode in each harmonic over its size `scale`, then the amplitude. The last unknown is ω². */
function linearise(system: ModalSystem, { amplitude, square, coefficients }: Orbit, scale: number): Linearised {
  const { squares, atProbe } = system;
  const [count, size] = [squares.length, coefficients.length];
  const orders = Array.from({ length: size / count }, (_, h) => 2 * h + 1);
  const residual = new Float64Array(size + 1);
  const rows = Array.from(residual, () => new Float64Array(size + 1));
  // The midpoint rule on a quarter of the period is exact for a cubic force.
  const instants = 2 * orders.length;
  const weight = (2 * amplitude ** 2) / instants;
  for (let instant = 0; instant < instants; instant++) {
    const cosines = orders.map((order) => Math.cos((order * Math.PI * (instant + 0.5)) / (2 * instants)));
    const u = new Float64Array(count);
    for (const [h, cosine] of cosines.entries()) addScaled(u, cosine, coefficients.subarray(h * count));
    const { force, tangent } = system.restoring(u);
    for (let r = 0; r < size; r++) {
      const [mode, share, row] = [r % count, weight * cosines[Math.floor(r / count)], rows[r]];
      residual[r] += share * force[mode];
      for (let h = 0; h < cosines.length; h++)
        for (let j = 0; j < count; j++) row[h * count + j] += share * cosines[h] * tangent[mode * count + j];
    }
  }
  residual[size] = -1;
  coefficients.forEach((coefficient, r) => {
    const [mode, inertia] = [r % count, orders[Math.floor(r / count)] ** 2];
    const [detuning, unit] = [squares[mode] - inertia * square, squares[mode] + inertia * scale];
    residual[r] = (residual[r] + detuning * coefficient) / unit;
    rows[r][r] += detuning;
    rows[r][size] = -inertia * coefficient;
    rows[r] = rows[r].map((entry) => entry / unit);
    residual[size] += atProbe[mode] * coefficient;
    rows[size][r] = atProbe[mode];
  });
  return { residual, rows };
}

/** The coefficients of the velocity, over ω. */
function velocitiesOf({ squares }: ModalSystem, { coefficients }: Orbit): Float64Array {
  return coefficients.map((coefficient, r) => (2 * Math.floor(r / squares.length) + 1) * coefficient);
}

/** A higher mode that vibrates at 3ω or 5ω with little else balances too, but is no vibration at ω. */
function isFundamental(system: ModalSystem, orbit: Orbit): boolean {
  const velocities = velocitiesOf(system, orbit);
  const first = velocities.subarray(0, system.squares.length);
  return orbit.square > 0 && dot(first, first) > LEAST_FIRST * dot(velocities, velocities);
}

/** The orbit nearest to a guess, with its amplitude and harmonics, or null. */
export function settle(system: ModalSystem, guess: Orbit): Orbit | null {
  let orbit = guess;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const { residual, rows } = linearise(system, orbit, Math.max(Math.abs(orbit.square), system.squares[0]));
    const size = largestMagnitude(orbit.coefficients);
    if (!residual.every(Number.isFinite)) return null;
    if (largestMagnitude(residual) <= SETTLED * size) return isFundamental(system, orbit) ? orbit : null;
    const step = solveDense(rows, residual);
    const damping = Math.min(1, (LARGEST_CHANGE * size) / largestMagnitude(step.subarray(0, -1)));
    orbit = {
      amplitude: orbit.amplitude,
      square: orbit.square - damping * step[step.length - 1],
      coefficients: addScaled(orbit.coefficients.slice(), -damping, step),
    };
  }
  return null;
}

/** The first mode, which is the orbit of no amplitude. */
export function linearOrbit({ squares }: ModalSystem): Orbit {
  return { amplitude: 0, square: squares[0], coefficients: Float64Array.from(squares, (_, mode) => +(mode === 0)) };
}

export function withHarmonics({ squares }: ModalSystem, orbit: Orbit, harmonics: number): Orbit {
  const coefficients = new Float64Array(harmonics * squares.length);
  coefficients.set(orbit.coefficients);
  return { ...orbit, coefficients };
}

/** Continuation to a larger amplitude. Null where the branch turns back or ends before it. */
export function follow(system: ModalSystem, start: Orbit, amplitude: number): Orbit | null {
  let [orbit, step] = [start, amplitude - start.amplitude];
  for (let attempt = 0; orbit.amplitude < amplitude; attempt++) {
    if (attempt === MOST_STEPS || (attempt > 0 && step < 1e-4 * orbit.amplitude)) return null;
    const next = settle(system, { ...orbit, amplitude: Math.min(amplitude, orbit.amplitude + step) });
    const change = next && largestMagnitude(addScaled(next.coefficients.slice(), -1, orbit.coefficients));
    const accepted = next !== null && (change as number) <= LARGEST_CHANGE * largestMagnitude(orbit.coefficients);
    if (accepted) orbit = next;
    step *= accepted ? 1.5 : 0.5;
  }
  return orbit;
}

/** The sizes at which a resonant term is tried, against the first. */
const SEEDS = [0.1, -0.1, 0.3, -0.3, 0.8, -0.8];

/**
 * Inside an internal resonance no orbit lies near the guess. This starts the term that is nearest to resonance at
 * several sizes, and takes the orbit that is nearest to the guess.
 */
export function settleInResonance(system: ModalSystem, guess: Orbit): Orbit | null {
  const count = system.squares.length;
  const { rows } = linearise(system, guess, guess.square);
  const detunings = guess.coefficients.map((_, r) => (r < count ? Infinity : Math.abs(rows[r][r])));
  const resonant = detunings.indexOf(Math.min(...detunings));
  const distance = ({ coefficients }: Orbit): number =>
    Math.hypot(...addScaled(coefficients.slice(), -1, guess.coefficients));
  const orbits = SEEDS.flatMap((seed) => {
    const coefficients = guess.coefficients.map((entry, r) => (r === resonant ? seed * guess.coefficients[0] : entry));
    return settle(system, { ...guess, coefficients }) ?? [];
  });
  return orbits.sort((a, b) => distance(a) - distance(b))[0] ?? null;
}

/** A higher mode is in resonance once one of its higher harmonics has this share of the kinetic energy. */
const RESONANT = 0.01;

/** A coefficient this far below the first is round-off: symmetry keeps its mode out of the motion. */
const UNCOUPLED = 1e-7;

/** An internal resonance that the orbit is in, or a strong one (3:1) that lies between it and the linear mode. */
export function findResonance(system: ModalSystem, orbit: Orbit): { mode: number; ratio: number } | null {
  const { squares } = system;
  const count = squares.length;
  const orderOf = (r: number): number => 2 * Math.floor(r / count) + 1;
  const velocities = velocitiesOf(system, orbit);
  const energy = dot(velocities, velocities);
  const { rows } = linearise(system, orbit, orbit.square);
  const found = velocities.findIndex((velocity, r) => {
    if (r < count || r % count === 0) return false;
    const passed = orderOf(r) === 3 && rows[r][r] * (squares[r % count] - 9 * squares[0]) < 0;
    return velocity ** 2 > (passed ? UNCOUPLED ** 2 : RESONANT) * energy;
  });
  return found < 0 ? null : { mode: found % count, ratio: orderOf(found) };
}
