/** The frequency of free vibration against its amplitude (Tomasiello 1998). */

import { rowOf, transposed } from '../../../../numerics/matrix';
import { dot } from '../../../../numerics/vectors';
import {
  followBranch,
  isFundamental,
  missingOrbits,
  type ProbedSystem,
  requireMovingProbe,
  settleOrbit,
  withHarmonics,
} from '../../../beam/periodic/backbone';
import { instantOf, oddTerms, termOf } from '../../../beam/periodic/balance';
import type { BeamProblem } from '../../../beam/problem';
import type { OptionValues } from '../../../method';
import { lindstedtOrbit } from './lindstedt';
import type { Outcome } from './linear';
import { type Oscillator, oscillatorOf, probeRow } from './oscillator';
import { unitSpan } from './scheme';
import { peakOf, type Span, stateOf } from './span';

interface Orbit {
  omega: number;
  /** The unknowns at rest. */
  start: Float64Array;
  resonant?: boolean;
}

const HARMONICS = [2, 3, 5, 8, 12];
const SETTLED = 1e-7;
const UNSETTLED = 1e-4;

/** The share of the kinetic energy in higher harmonics of other shapes that marks an internal resonance. */
const RESONANT = 0.01;

export const STAYS_LINEAR = 'The beam stays linear, because it has neither EA nor a cubic foundation.';

/** Adds harmonics to the `guide`, which has one, until ω settles. */
function balancedOrbit(system: ProbedSystem, guide: Float64Array | undefined, amplitude: number): Orbit | null {
  if (!guide) return null;
  const { size } = system;
  let [state, omega, change] = [guide, guide[size], Infinity];
  for (const harmonics of HARMONICS) {
    const next = settleOrbit(system, withHarmonics(system, state, harmonics), amplitude);
    if (!next) return null;
    [state, omega, change] = [next, next[harmonics * size], Math.abs(next[harmonics * size] / omega - 1)];
    if (change < SETTLED && harmonics > 2) break;
  }
  if (change > UNSETTLED || !isFundamental(system, state)) return null;
  const terms = oddTerms((state.length - 1) / size, false);
  const first = termOf(state, size, 0);
  let [energy, foreign] = [0, 0];
  for (const [k, { order }] of terms.entries()) {
    const u = termOf(state, size, k);
    energy += order ** 2 * dot(u, u);
    foreign += order ** 2 * (dot(u, u) - dot(u, first) ** 2 / dot(first, first));
  }
  const start = instantOf(terms, state, size, 0).map((entry) => entry * amplitude);
  return { omega, start, resonant: foreign > RESONANT * energy };
}

/** The first mode, scaled to move the first probe by 1. */
function leadingMode(problem: BeamProblem, span: Span, system: Oscillator): Float64Array {
  const { probes, length } = problem;
  const mode = rowOf(transposed(system.modes), 0);
  const curve = span.curve(mode);
  const [moves, peak] = [curve(probes[0] / length, 0), peakOf(curve)];
  requireMovingProbe(problem, moves, { w: peak.w, at: peak.at * length });
  return mode.map((entry) => entry / moves);
}

export async function backbone(
  problem: BeamProblem,
  span: Span,
  { periodic }: OptionValues,
  amplitudes: number[],
  pause: () => Promise<void>,
): Promise<Outcome> {
  const system = { ...oscillatorOf(problem, span), probe: probeRow(span, problem.probes[0] / problem.length) };
  const linear = Float64Array.of(...leadingMode(problem, span, system), Math.sqrt(system.squares[0]));
  const guides = periodic === 'lindstedt' ? null : followBranch(system, linear, amplitudes);
  const found = new Map<number, Orbit & { amplitude: number }>();
  for (const amplitude of amplitudes) {
    const orbit = guides
      ? balancedOrbit(system, guides.get(amplitude), amplitude)
      : lindstedtOrbit(system, system.probe, amplitude);
    if (orbit) found.set(amplitude, { ...orbit, amplitude });
    await pause();
  }
  const lost = missingOrbits(problem, amplitudes, found);
  const warnings = lost ? [lost] : [];
  const orbits = amplitudes.flatMap((amplitude) => found.get(amplitude) ?? []);
  const resonant = orbits.find((orbit) => orbit.resonant);
  if (resonant)
    warnings.push(
      `At an amplitude of ${resonant.amplitude} m a higher mode is in internal resonance. Several periodic motions can share an amplitude there.`,
    );
  if (problem.EA === 0 && problem.cubic === 0) warnings.push(STAYS_LINEAR);
  const unit = unitSpan(problem).omega;
  const points = orbits.map(({ amplitude, omega }) => ({ amplitude, omega: omega * unit }));
  return {
    states: orbits.map(({ start }) => stateOf(problem, span.curve(start))),
    result: { backbone: points, converged: !lost, warnings },
  };
}
