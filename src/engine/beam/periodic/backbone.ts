/**
 * Free vibration that starts at rest, ü + Ru + A²n(u) = 0, where A·u is the motion and A the deflection of a probe at
 * τ = 0. An orbit is the coefficients of u in cos τ, cos 3τ, …, followed by ω.
 */
import { PlateError } from '../../../model/failure';
import { formatNumber } from '../../../model/format';
import { rowOf } from '../../../numerics/matrix';
import { followPath } from '../../../numerics/nonlinear/continuation';
import { type Equations, newton } from '../../../numerics/nonlinear/newton';
import { finish } from '../../../numerics/nonlinear/steps';
import { addScaled, dot, largestMagnitude } from '../../../numerics/vectors';
import type { BeamProblem } from '../problem';
import { balance, type CubicSystem, correctionOf, oddTerms } from './balance';

export interface ProbedSystem extends CubicSystem {
  /** The deflection at the probe for each unknown. */
  probe: Float64Array;
}

/** No correction changes the motion by more than this share, and a step in amplitude that does may have left the branch. */
const LARGEST_CHANGE = 0.2;

/** The least share of the kinetic energy that the first harmonic may have. */
const LEAST_FIRST = 0.5;

/** A probe that moves less than this share of the mode's peak is at a support or a node. */
const STILL = 1e-3;

const changeOf = (step: Float64Array, orbit: Float64Array): number =>
  largestMagnitude(step.subarray(0, -1)) / largestMagnitude(orbit.subarray(0, -1));

function equationsOf(system: ProbedSystem): Equations {
  return {
    mostJacobians: 25,
    linearise(orbit, amplitude) {
      const last = orbit.length - 1;
      const terms = oddTerms(last / system.size, false);
      const { residual, jacobian } = balance(system, terms, orbit, amplitude ** 2);
      for (const k of terms.keys()) rowOf(jacobian, last).set(system.probe, k * system.size);
      residual[last] = dot(rowOf(jacobian, last), orbit) - 1;
      const correction = correctionOf({ residual, jacobian }, orbit);
      const share = Math.min(1, LARGEST_CHANGE / changeOf(correction.step, orbit));
      return { ...correction, move: () => addScaled(orbit.slice(), -share, correction.step) };
    },
  };
}

/** The orbit nearest to a guess, or null. */
export function settleOrbit(system: ProbedSystem, x: Float64Array, amplitude: number): Float64Array | null {
  return finish(newton(equationsOf(system), { x }, amplitude))?.x ?? null;
}

/**
 * Follows the branch from the `linear` mode and its ω to each amplitude that it reaches. It takes one harmonic, which has
 * no internal resonance to be drawn into, so an orbit does not depend on which other amplitudes were asked for.
 */
export function followBranch(
  system: ProbedSystem,
  linear: Float64Array,
  amplitudes: number[],
): Map<number, Float64Array> {
  const rising = [...new Set(amplitudes)].sort((a, b) => a - b);
  const path = followPath(equationsOf(system), linear, rising, {
    mostHalvings: 20,
    accept: (orbit, before) => changeOf(addScaled(orbit.slice(), -1, before), before) <= LARGEST_CHANGE,
  });
  return new Map(finish(path).roots.map((orbit, k) => [rising[k], orbit]));
}

export function withHarmonics({ size }: CubicSystem, orbit: Float64Array, harmonics: number): Float64Array {
  const longer = new Float64Array(harmonics * size + 1).fill(orbit[orbit.length - 1], -1);
  longer.set(orbit.subarray(0, -1));
  return longer;
}

/** The coefficients of the velocity, over ω. */
export function velocitiesOf({ size }: CubicSystem, orbit: Float64Array): Float64Array {
  return orbit.subarray(0, -1).map((coefficient, r) => (2 * Math.floor(r / size) + 1) * coefficient);
}

/** A higher mode that vibrates at 3ω or 5ω with little else balances too, but is no vibration at ω. */
export function isFundamental(system: CubicSystem, orbit: Float64Array): boolean {
  const velocities = velocitiesOf(system, orbit);
  const first = velocities.subarray(0, system.size);
  return dot(first, first) > LEAST_FIRST * dot(velocities, velocities);
}

/** The first mode `moves` by so much at the first probe. */
export function requireMovingProbe({ probes }: BeamProblem, moves: number, peak: { w: number; at: number }): void {
  if (Math.abs(moves / peak.w) > STILL) return;
  const message = `probes.0 is at x = ${probes[0]} m, where the first mode hardly moves, so it cannot set the amplitude. Move it to about ${formatNumber(peak.at, 3)} m.`;
  throw new PlateError('invalid-model', message, { path: 'probes.0' });
}

/** The warning for the amplitudes that have no orbit. It throws if none has one. */
export function missingOrbits(
  { cubic }: BeamProblem,
  amplitudes: number[],
  found: Map<number, unknown>,
): string | undefined {
  const missing = amplitudes.filter((amplitude) => !found.has(amplitude));
  if (missing.length === 0) return;
  const more = missing.length > 1 ? ` and ${missing.length - 1} more` : '';
  const cause =
    cubic < 0
      ? 'The softening foundation may no longer pull the beam back: use smaller amplitudes.'
      : 'A higher mode takes over the motion there, as in an internal resonance: use other amplitudes.';
  const message = `No periodic vibration of the first mode was found at an amplitude of ${missing[0]} m${more}. ${cause}`;
  if (found.size === 0) throw new PlateError('no-convergence', message, { path: 'analysis.amplitudes' });
  return `${message} The rest are given.`;
}
