/** The frequency of free vibration against its amplitude. Each pass takes more modes and more harmonics. */

import { tabulate } from '../../../numerics/matrix';
import { addScaled } from '../../../numerics/vectors';
import { spectrumChange } from '../../adapt/quantities/spectrum';
import { ofAnswer } from '../../adapt/quantity';
import type { DiscreteBeam } from '../discretise';
import { followBranch, missingOrbits, requireMovingProbe, withHarmonics } from '../periodic/backbone';
import { type ModalSystem, restoringForce } from '../periodic/modal-system';
import { nearestOrbit, resonanceWarning } from '../periodic/resonance';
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

const LINEAR =
  'The frequency does not change with the amplitude, because the beam does not stretch and has no cubic foundation.';

/** The modes, scaled alike so that the first moves the first probe by 1. */
function reduce(beam: DiscreteBeam, count: number): { system: ModalSystem; shapes: Float64Array[] } {
  const { modes, shapes: normal } = naturalModes(beam, count);
  const [stateOf, probe] = [stateMaker(beam), beam.problem.probes.slice(0, 1)];
  const moves = normal.map((shape) => stateOf(shape)(probe).w[0]);
  requireMovingProbe(beam.problem, moves[0], peakOf(beam.space, stateOf(normal[0])));
  const shapes = normal.map((shape) => shape.map((entry) => entry / moves[0]));
  const squares = modes.map(({ omega }) => omega ** 2);
  const system = {
    squares,
    size: squares.length,
    stiffness: tabulate(squares.length, squares.length, (i, j) => (i === j ? squares[i] : 0)),
    probe: Float64Array.from(moves, (move) => move / moves[0]),
    restoring: restoringForce(beam, shapes, 1 / moves[0] ** 2),
  };
  return { system, shapes };
}

/** By amplitude, rising. The harmonics above the first are added at each. */
function findOrbits(system: ModalSystem, amplitudes: number[], harmonics: number): Map<number, Float64Array> {
  const linear = new Float64Array(system.size + 1).fill(1, 0, 1).fill(Math.sqrt(system.squares[0]), -1);
  const found = new Map<number, Float64Array>();
  for (const [amplitude, guide] of followBranch(system, linear, amplitudes)) {
    const orbit = nearestOrbit(system, withHarmonics(system, guide, harmonics), amplitude);
    if (orbit) found.set(amplitude, orbit);
  }
  return found;
}

function firstResonance(system: ModalSystem, orbits: Map<number, Float64Array>): string[] {
  for (const [amplitude, orbit] of orbits) {
    const warning = resonanceWarning(system, orbit, amplitude);
    if (warning) return [warning];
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
      const doubt = missingOrbits(problem, amplitudes, found);
      const values = amplitudes.map((amplitude) => found.get(amplitude)?.at(-1) ?? 0);
      const backbone = amplitudes
        .map((amplitude, k) => ({ amplitude, omega: values[k] }))
        .filter(({ omega }) => omega > 0);
      const atRest = backbone.map(({ amplitude }) =>
        (found.get(amplitude) as Float64Array)
          .subarray(0, -1)
          .reduce<Float64Array>(
            (sum, coefficient, r) => addScaled(sum, amplitude * coefficient, shapes[r % shapes.length]),
            new Float64Array(beam.space.size),
          ),
      );
      return {
        states: atRest.map(stateMaker(beam)),
        values,
        steering: [],
        doubt,
        errorsAgainst: (previous) => ofAnswer(spectrumChange(values, previous.values)),
        report: () => ({
          result: { backbone },
          warnings: EA === 0 && cubic === 0 ? [LINEAR] : firstResonance(system, found),
        }),
      };
    },
  };
}
