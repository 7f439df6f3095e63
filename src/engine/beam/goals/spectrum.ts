/** Natural modes and buckling. */

import { combinations, dot } from '../../../numerics/vectors';
import { spectrumChange } from '../../adapt/quantities/spectrum';
import { ofAnswer } from '../../adapt/quantity';
import { DEFAULT_BUCKLING_COUNT, solveBuckling } from '../../analyses/buckling/solve';
import { DEFAULT_MODE_COUNT, type ModalSolution, solveModes } from '../../analyses/modes/solve';
import type { DiscreteBeam } from '../discretise';
import { type BeamProblem, bucklingWaves } from '../problem';
import { stateMaker, unitStates } from '../states';
import { cannotBuckleWarning, unstressed } from '../unstressed';
import type { Goal, Report } from './goal';

const MOST_UNKNOWNS = 12_000;
const UNCONFIRMED = 'It could not be shown that no mode is missing among these.';

/** Frequencies this close are one that is repeated. */
const REPEATED = 1e-8;

const eigenTolerance = ({ tolerance }: BeamProblem): number => Math.max(1e-13, Math.min(1e-9, tolerance / 100));

/** A free beam on a Winkler foundation heaves and pitches at one frequency. Any mixture is a mode, and heave goes first. */
export function naturalModes(beam: DiscreteBeam, count: number): ModalSolution {
  const solution = solveModes(beam, Math.max(count, 2), eigenTolerance(beam.problem), true);
  const { modes, shapes } = solution;
  if (modes[0].omega > 0 && modes[1].omega < (1 + REPEATED) * modes[0].omega) {
    const { forces, mass } = beam.rigidInertia();
    const [a, b] = [dot(shapes[0], forces[0]), dot(shapes[1], forces[0])];
    const heave = Math.hypot(a, b);
    if (heave ** 2 > REPEATED * mass) {
      const turn = Float64Array.of(a, b, -b, a).map((entry) => entry / heave);
      shapes.splice(0, 2, ...combinations(turn, shapes.slice(0, 2)));
      [modes[0].effectiveMass, modes[1].effectiveMass] = [Math.min(1, heave ** 2 / mass), 0];
    }
  }
  return { ...solution, modes: modes.slice(0, count), shapes: shapes.slice(0, count) };
}

/** The frequencies or factors of one pass. */
interface Spectrum extends Omit<ModalSolution, 'modes'> {
  values: number[];
  result: Report['result'];
}

function spectrumGoal(problem: BeamProblem, count: number, solve: (beam: DiscreteBeam) => Spectrum): Goal {
  return {
    waves: count + 1 + bucklingWaves(problem),
    mostUnknowns: MOST_UNKNOWNS,
    solve(beam) {
      const { values, shapes, result, confirmed, roundOff } = solve(beam);
      return {
        states: unitStates(beam, shapes),
        values,
        steering: shapes.slice(beam.rigidModes),
        doubt: confirmed && values.length === count ? undefined : UNCONFIRMED,
        errorsAgainst: (previous) => ofAnswer(Math.max(roundOff, spectrumChange(values, previous.values))),
        report: () => ({ result, warnings: [] }),
      };
    },
  };
}

export function modesGoal(problem: BeamProblem, count = DEFAULT_MODE_COUNT): Goal {
  return spectrumGoal(problem, count, (beam) => {
    const { modes, ...found } = naturalModes(beam, count);
    return { ...found, values: modes.map(({ omega }) => omega), result: { modes } };
  });
}

function cannotBuckle(problem: BeamProblem): Goal {
  return {
    waves: 1,
    mostUnknowns: MOST_UNKNOWNS,
    solve: (beam) => ({
      states: [stateMaker(beam)(new Float64Array(beam.space.size))],
      values: [],
      steering: [],
      errorsAgainst: () => ofAnswer(0),
      report: () => ({ result: { buckling: [] }, warnings: [cannotBuckleWarning(problem)] }),
    }),
  };
}

export function bucklingTask(problem: BeamProblem, count = DEFAULT_BUCKLING_COUNT): [BeamProblem, Goal] {
  const { N } = problem;
  if (N >= 0) return [problem, cannotBuckle(problem)];
  const goal = spectrumGoal(problem, count, (beam) => {
    const { factors, ...found } = solveBuckling(beam, beam.matrix([0, -N]), count, eigenTolerance(problem), true, 0);
    return { ...found, values: factors, result: { buckling: factors.map((factor) => ({ factor })) } };
  });
  return [unstressed(problem), goal];
}
