/** The frequency of free vibration against its amplitude (Tomasiello 1998). */
import { PlateError } from '../../../../model/failure';
import { formatNumber } from '../../../../model/format';
import { rowOf, transposed } from '../../../../numerics/matrix';
import { addScaled, dot } from '../../../../numerics/vectors';
import type { BeamProblem } from '../../../beam/problem';
import type { OptionValues } from '../../../method';
import { balance, instantOf, type Linearised, motionSize, oddTerms, settle, termOf } from './balance';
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
const MOST_STEPS = 200;

/** A step in amplitude that changes the motion by more than this share may have left the branch. */
const LARGEST_CHANGE = 0.2;

/** A probe that moves less than this share of the mode's peak is at a support or a node. */
const STILL = 1e-3;

/** The share of the kinetic energy in higher harmonics of other shapes that marks an internal resonance. */
const RESONANT = 0.01;

export const STAYS_LINEAR = 'The beam stays linear, because it has neither EA nor a cubic foundation.';

/** A state is the motion per unit amplitude, followed by ω. */
function settleAt(
  system: Oscillator,
  probe: Float64Array,
  guess: Float64Array,
  amplitude: number,
): Float64Array | null {
  const last = guess.length - 1;
  const terms = oddTerms(last / system.size, false);
  const linearise = (state: Float64Array): Linearised => {
    const { residual, jacobian } = balance(system, terms, state, amplitude ** 2);
    for (const k of terms.keys()) rowOf(jacobian, last).set(probe, k * system.size);
    residual[last] = dot(rowOf(jacobian, last), state) - 1;
    return { residual, jacobian };
  };
  return settle(linearise, guess, 20)?.state ?? null;
}

/** Raises the amplitude with one harmonic, which has no internal resonance to be drawn into. */
function follow(system: Oscillator, probe: Float64Array, mode: Float64Array, amplitude: number): Float64Array | null {
  let state: Float64Array = Float64Array.of(...mode, Math.sqrt(system.squares[0]));
  let [reached, step] = [0, amplitude];
  for (let attempt = 0; reached < amplitude; attempt++) {
    if (attempt === MOST_STEPS || step < 1e-6 * reached) return null;
    const target = Math.min(amplitude, reached + step);
    const next = settleAt(system, probe, state, target);
    const near = next && motionSize(addScaled(next.slice(), -1, state)) <= LARGEST_CHANGE * motionSize(state);
    if (near) [state, reached] = [next, target];
    step *= near ? 1.5 : 0.5;
  }
  return state;
}

function balancedOrbit(system: Oscillator, probe: Float64Array, mode: Float64Array, amplitude: number): Orbit | null {
  const { size } = system;
  let state = follow(system, probe, mode, amplitude);
  if (!state) return null;
  let [omega, change] = [state[size], Infinity];
  for (const harmonics of HARMONICS) {
    const guess = new Float64Array(harmonics * size + 1).fill(omega, -1);
    guess.set(state.subarray(0, -1));
    state = settleAt(system, probe, guess, amplitude);
    if (!state) return null;
    [omega, change] = [state[harmonics * size], Math.abs(state[harmonics * size] / omega - 1)];
    if (change < SETTLED && harmonics > 2) break;
  }
  const terms = oddTerms((state.length - 1) / size, false);
  const first = termOf(state, size, 0);
  let [energy, foreign] = [0, 0];
  for (const [k, { order }] of terms.entries()) {
    const u = termOf(state, size, k);
    energy += order ** 2 * dot(u, u);
    foreign += order ** 2 * (dot(u, u) - dot(u, first) ** 2 / dot(first, first));
  }
  // A higher mode that vibrates at 3ω with little else balances too, but is no vibration at ω.
  if (change > UNSETTLED || dot(first, first) < energy / 2) return null;
  const start = instantOf(terms, state, size, 0).map((entry) => entry * amplitude);
  return { omega, start, resonant: foreign > RESONANT * energy };
}

/** The first mode, scaled to move the first probe by 1. */
function leadingMode({ probes, length }: BeamProblem, span: Span, system: Oscillator): Float64Array {
  const mode = rowOf(transposed(system.modes), 0);
  const curve = span.curve(mode);
  const [moves, peak] = [curve(probes[0] / length, 0), peakOf(curve)];
  if (Math.abs(moves / peak.w) > STILL) return mode.map((entry) => entry / moves);
  const message = `probes.0 is at x = ${probes[0]} m, where the first mode hardly moves, so it cannot set the amplitude. Move it to about ${formatNumber(peak.at * length, 3)} m.`;
  throw new PlateError('invalid-model', message, { path: 'probes.0' });
}

export async function backbone(
  problem: BeamProblem,
  span: Span,
  { periodic }: OptionValues,
  amplitudes: number[],
  pause: () => Promise<void>,
): Promise<Outcome> {
  const system = oscillatorOf(problem, span);
  const [probe, mode] = [probeRow(span, problem.probes[0] / problem.length), leadingMode(problem, span, system)];
  const orbits: (Orbit & { amplitude: number })[] = [];
  const missing: number[] = [];
  for (const amplitude of amplitudes) {
    const orbit =
      periodic === 'lindstedt'
        ? lindstedtOrbit(system, probe, amplitude)
        : balancedOrbit(system, probe, mode, amplitude);
    if (orbit) orbits.push({ ...orbit, amplitude });
    else missing.push(amplitude);
    await pause();
  }
  const more = missing.length > 1 ? ` and ${missing.length - 1} more` : '';
  const cause = problem.cubic < 0 ? 'The foundation may be too soft there' : 'A higher mode may take over there';
  const lost = `No periodic vibration of the first mode was found at an amplitude of ${missing[0]} m${more}. ${cause}: use other amplitudes.`;
  if (orbits.length === 0) throw new PlateError('no-convergence', lost, { path: 'analysis.amplitudes' });
  const warnings = missing.length > 0 ? [`${lost} The rest are given.`] : [];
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
    result: { backbone: points, converged: missing.length === 0, warnings },
  };
}
