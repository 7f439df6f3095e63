/** The method `auto` for beams: solves on finer and finer meshes until two passes agree. */

import type { BeamModel } from '../../model/beam-types';
import { PlateError } from '../../model/failure';
import { heap } from '../../numerics/heap';
import { NotPositiveDefiniteError } from '../../numerics/sparse';
import { adapt, type Refinement } from '../adapt/loop';
import { type Errors, largestErrors, ofAnswer, ratedFields } from '../adapt/quantity';
import { explain } from '../adapt/verdict';
import { BuckledError } from '../analyses/buckling/solve';
import { harmonicVibration } from '../analyses/harmonic/vibration';
import { transientVibration } from '../analyses/transient/vibration';
import type { BeamMethodSolution, OptionValues } from '../method';
import type { SolveOptions } from '../solution';
import { DiscreteBeam } from './discretise';
import { backboneGoal } from './goals/backbone';
import { dynamicGoal } from './goals/dynamic';
import type { Goal, Reading } from './goals/goal';
import { largeDeflectionGoal } from './goals/large-deflection';
import { bucklingTask, modesGoal } from './goals/spectrum';
import { staticGoal } from './goals/static';
import { type BeamProblem, readProblem } from './problem';
import { firstSpace, nextSpace } from './refinement';
import { NO_FORCED_RESPONSE } from './requirements';
import type { Space } from './space';
import { leastAxialForce, requireUnbuckled } from './unstressed';

const MOST_PASSES = 24;
const MOST_WAVES = 2000;

/** Two passes can agree to the last digit, and both still carry round-off. */
const LEAST_ERROR = 1e-13;

interface Pass {
  space: Space;
  reading: Reading;
  /** Counts from 0. */
  index: number;
}

function chooseTask(problem: BeamProblem): [BeamProblem, Goal] {
  const { analysis = { type: 'static' } } = problem.model;
  switch (analysis.type) {
    case 'static':
      return [problem, staticGoal];
    case 'modes':
      return [problem, modesGoal(problem, analysis.count)];
    case 'buckling':
      return bucklingTask(problem, analysis.count);
    case 'transient':
      return [problem, dynamicGoal(problem, transientVibration(analysis))];
    case 'harmonic':
      return [problem, dynamicGoal(problem, harmonicVibration(analysis))];
    case 'large-deflection':
      return [problem, largeDeflectionGoal(problem, analysis.factors)];
    case 'backbone':
      return [problem, backboneGoal(problem, analysis.amplitudes)];
    case 'forced-response':
      throw new PlateError('method-not-applicable', NO_FORCED_RESPONSE, { path: 'method' });
  }
}

/** A preview has no `errors`. */
function conclude({ space, reading }: Pass, errors?: Errors, shortfall?: string | null): BeamMethodSolution {
  const { result, warnings, largestState, largestMoments } = reading.report();
  return {
    states: reading.states,
    ...(largestState && { largestState, largestMoments }),
    result: { unknowns: space.size, ...ratedFields(errors, [shortfall, reading.doubt], warnings), ...result },
  };
}

async function refine([problem, goal]: [BeamProblem, Goal], control: SolveOptions): Promise<BeamMethodSolution> {
  const { mostWaves = MOST_WAVES } = goal;
  if (!(goal.waves <= mostWaves)) {
    const message = `The beam bends in about ${Math.round(goal.waves)} half-waves and the limit is ${mostWaves}. Shorten it, or check the units of EI and the foundation.`;
    throw new PlateError('too-large', message);
  }
  const solveOn = (space: Space, index: number): Pass => ({
    space,
    index,
    reading: heap.scope(() => goal.solve(new DiscreteBeam(problem, space), index)),
  });
  const first = solveOn(firstSpace(problem, goal.waves), 0);
  if (control.preview) return conclude(first);
  const { tolerance } = problem;
  const refinement: Refinement<Pass> = {
    tolerance,
    mostPasses: goal.mostPasses ?? MOST_PASSES,
    estimate: ({ space, reading }, before) => ({
      unknowns: space.size,
      errors: before ? largestErrors([reading.errorsAgainst(before.pass.reading), ofAnswer(LEAST_ERROR)]) : ofAnswer(1),
      checked: before !== undefined,
    }),
    refine({ pass: { space, reading, index } }) {
      const next = nextSpace(problem, goal, space, reading.steering);
      return next ? solveOn(next, index + 1) : 'limit';
    },
  };
  const { pass, errors, stop } = await adapt(first, refinement, control);
  return conclude(pass, errors, stop && explain(errors, tolerance, pass.reading.limit ?? 'limit'));
}

/** The factor on the prestress at which the beam buckles. */
async function bucklingFactor(problem: BeamProblem, { signal }: SolveOptions): Promise<number> {
  const { result } = await refine(bucklingTask({ ...problem, stations: [0, problem.length], tolerance: 1e-8 }), {
    signal,
  });
  return result.buckling?.[0]?.factor ?? Infinity;
}

export async function solveBeam(model: BeamModel, _: OptionValues, control: SolveOptions): Promise<BeamMethodSolution> {
  const problem = readProblem(model);
  const type = model.analysis?.type;
  const canStiffen = type === 'large-deflection' && (problem.EA > 0 || problem.cubic > 0);
  const N = leastAxialForce(problem);
  if (N + problem.pasternak < 0 && type !== 'buckling' && !canStiffen) {
    const applied = N / problem.N;
    requireUnbuckled(applied * (await bucklingFactor({ ...problem, N }, control)), applied);
  }
  try {
    return await refine(chooseTask(problem), control);
  } catch (error) {
    if (!(error instanceof NotPositiveDefiniteError || error instanceof BuckledError)) throw error;
    throw new PlateError(
      'no-convergence',
      'Round-off makes the stiffness singular. Look for a spring or a foundation that is far too soft, and check its units.',
    );
  }
}
