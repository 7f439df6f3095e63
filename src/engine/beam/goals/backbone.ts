/** The frequency of free vibration against its amplitude. Each pass takes more modes and more harmonics. */

import { PlateError } from '../../../model/failure';
import { formatNumber } from '../../../model/format';
import { addScaled } from '../../../numerics/vectors';
import { spectrumChange } from '../../adapt/quantities/spectrum';
import { ofAnswer } from '../../adapt/quantity';
import {
  findResonance,
  follow,
  linearOrbit,
  type Orbit,
  settle,
  settleInResonance,
  withHarmonics,
} from '../backbone/harmonic-balance';
import { type ModalSystem, restoringForce } from '../backbone/modal-system';
import type { DiscreteBeam } from '../discretise';
import { type BeamProblem, requireBeamSupport } from '../problem';
import { peakOf, stateMaker } from '../states';
import type { Goal } from './goal';
import { naturalModes } from './spectrum';

const PASSES = [
  { modes: 6, harmonics: 3 },
  { modes: 10, harmonics: 5 },
  { modes: 16, harmonics: 7 },
  { modes: 26, harmonics: 10 },
  { modes: 40, harmonics: 14 },
];

/** A probe that moves less than this share of the mode's peak is at a support or a node. */
const STILL = 1e-3;

const LINEAR =
  'The frequency does not change with the amplitude, because the beam does not stretch and has no cubic foundation.';

/** The modes, scaled alike so that the first moves the first probe by 1. */
function reduce(beam: DiscreteBeam, count: number): { system: ModalSystem; shapes: Float64Array[] } {
  const { modes, shapes: normal } = naturalModes(beam, count);
  const [stateOf, probe] = [stateMaker(beam), beam.problem.probes.slice(0, 1)];
  const moves = normal.map((shape) => stateOf(shape)(probe).w[0]);
  const peak = peakOf(beam.space, stateOf(normal[0]));
  if (!(Math.abs(moves[0] / peak.w) > STILL)) {
    const message = `probes.0 is at x = ${probe[0]} m, where the first mode hardly moves, so it cannot set the amplitude. Move it to about ${formatNumber(peak.at, 3)} m.`;
    throw new PlateError('invalid-model', message, { path: 'probes.0' });
  }
  const shapes = normal.map((shape) => shape.map((entry) => entry / moves[0]));
  const system = {
    squares: modes.map(({ omega }) => omega ** 2),
    atProbe: moves.map((move) => move / moves[0]),
    restoring: restoringForce(beam, shapes, 1 / moves[0] ** 2),
  };
  return { system, shapes };
}

/**
 * The branch is followed with one harmonic, which has no internal resonances to be drawn into, and the other harmonics
 * are added at each amplitude. So an orbit does not depend on which other amplitudes were asked for.
 */
function findOrbits(system: ModalSystem, amplitudes: number[], harmonics: number): Map<number, Orbit> {
  const found = new Map<number, Orbit>();
  let guide: Orbit | null = linearOrbit(system);
  for (const amplitude of [...new Set(amplitudes)].sort((a, b) => a - b)) {
    guide = follow(system, guide, amplitude);
    if (!guide) break;
    const guess = withHarmonics(system, guide, harmonics);
    const orbit = settle(system, guess) ?? settleInResonance(system, guess);
    if (orbit) found.set(amplitude, orbit);
  }
  return found;
}

function describeMissing({ cubic }: BeamProblem, missing: number[]): string {
  const more = missing.length > 1 ? ` and ${missing.length - 1} more` : '';
  const cause =
    cubic < 0
      ? 'The softening foundation may no longer pull the beam back: use smaller amplitudes.'
      : 'A higher mode takes over the motion there, as in an internal resonance: use other amplitudes.';
  return `No periodic vibration of the first mode was found at an amplitude of ${missing[0]} m${more}. ${cause}`;
}

function resonanceWarnings(system: ModalSystem, orbits: Orbit[]): string[] {
  for (const orbit of [...orbits].sort((a, b) => a.amplitude - b.amplitude)) {
    const resonance = findResonance(system, orbit);
    if (!resonance) continue;
    return [
      `By an amplitude of ${orbit.amplitude} m the vibration has met a ${resonance.ratio}:1 internal resonance with mode ${resonance.mode + 1}. Several periodic motions can share an amplitude there, and the one nearest to the first mode is given.`,
    ];
  }
  return [];
}

export function backboneGoal(problem: BeamProblem, amplitudes: number[]): Goal {
  const { EA, cubic } = problem;
  return {
    waves: 4,
    mostUnknowns: 4000,
    mostPasses: PASSES.length,
    solve(beam, pass) {
      requireBeamSupport(beam.rigidModes);
      const { system, shapes } = reduce(beam, PASSES[pass].modes);
      const found = findOrbits(system, amplitudes, PASSES[pass].harmonics);
      const orbits = amplitudes.flatMap((amplitude) => found.get(amplitude) ?? []);
      const missing = amplitudes.filter((amplitude) => !found.has(amplitude));
      if (orbits.length === 0)
        throw new PlateError('no-convergence', describeMissing(problem, missing), { path: 'analysis.amplitudes' });
      const atRest = orbits.map(({ amplitude, coefficients }) =>
        coefficients.reduce<Float64Array>(
          (sum, coefficient, r) => addScaled(sum, amplitude * coefficient, shapes[r % shapes.length]),
          new Float64Array(beam.space.size),
        ),
      );
      const values = amplitudes.map((amplitude) => Math.sqrt(found.get(amplitude)?.square ?? 0));
      return {
        states: atRest.map(stateMaker(beam)),
        values,
        steering: [],
        doubt: missing.length > 0 ? `${describeMissing(problem, missing)} The rest are given.` : undefined,
        errorsAgainst: (previous) => ofAnswer(spectrumChange(values, previous.values)),
        report: () => ({
          result: { backbone: orbits.map(({ amplitude, square }) => ({ amplitude, omega: Math.sqrt(square) })) },
          warnings: EA === 0 && cubic === 0 ? [LINEAR] : resonanceWarnings(system, orbits),
        }),
      };
    },
  };
}
