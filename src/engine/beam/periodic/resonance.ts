/** Internal resonance: a higher mode whose frequency is near an odd multiple of ω takes a part in the orbit. */
import { minIndex } from 'd3-array';
import { minBy } from 'es-toolkit';
import { addScaled, dot } from '../../../numerics/vectors';
import { isFundamental, settleOrbit, velocitiesOf } from './backbone';
import { balance, motionSize, oddTerms } from './balance';
import type { ModalSystem } from './modal-system';

/** The sizes at which a resonant term is tried, against the first. */
const SEEDS = [0.1, -0.1, 0.3, -0.3, 0.8, -0.8];

/** A higher mode is in resonance once one of its higher harmonics has this share of the kinetic energy. */
const RESONANT = 0.01;

/** A coefficient this far below the first is round-off: symmetry keeps its mode out of the motion. */
const UNCOUPLED = 1e-7;

const orderOf = ({ size }: ModalSystem, term: number): number => 2 * Math.floor(term / size) + 1;

/** For each mode in each harmonic, its stiffness less its inertia, as a share of their sum. */
function detunings(system: ModalSystem, orbit: Float64Array, amplitude: number): Float64Array {
  const { size, squares } = system;
  const last = orbit.length - 1;
  const { data } = balance(system, oddTerms(last / size, false), orbit, amplitude ** 2).jacobian;
  return new Float64Array(last).map(
    (_, r) => data[r * (last + 2)] / (squares[r % size] + (orderOf(system, r) * orbit[last]) ** 2),
  );
}

/**
 * The vibration at ω that is nearest to a guess, or null. Inside a resonance none lies near it, so the term that is
 * nearest to resonance is started at several sizes.
 */
export function nearestOrbit(system: ModalSystem, guess: Float64Array, amplitude: number): Float64Array | null {
  const settle = (start: Float64Array): Float64Array | null => {
    const orbit = settleOrbit(system, start, amplitude);
    return orbit && isFundamental(system, orbit) ? orbit : null;
  };
  const near = settle(guess);
  if (near) return near;
  const resonant = system.size + minIndex(detunings(system, guess, amplitude).subarray(system.size), Math.abs);
  const orbits = SEEDS.flatMap((seed) => settle(guess.with(resonant, seed * guess[0])) ?? []);
  return minBy(orbits, (orbit) => motionSize(addScaled(orbit.slice(), -1, guess))) ?? null;
}

/** Of a resonance that the orbit is in, or of a strong one (3:1) that lies between it and the linear mode. */
export function resonanceWarning(system: ModalSystem, orbit: Float64Array, amplitude: number): string | null {
  const { size, squares } = system;
  const velocities = velocitiesOf(system, orbit);
  const [energy, detuned] = [dot(velocities, velocities), detunings(system, orbit, amplitude)];
  const found = velocities.findIndex((velocity, r) => {
    if (r < size || r % size === 0) return false;
    const passed = orderOf(system, r) === 3 && detuned[r] * (squares[r % size] - 9 * squares[0]) < 0;
    return velocity ** 2 > (passed ? UNCOUPLED ** 2 : RESONANT) * energy;
  });
  if (found < 0) return null;
  return `By an amplitude of ${amplitude} m the vibration has met a ${orderOf(system, found)}:1 internal resonance with mode ${(found % size) + 1}. Several periodic motions can share an amplitude there, and the one nearest to the first mode is given.`;
}
