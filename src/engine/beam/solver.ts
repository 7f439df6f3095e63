/** The method `auto` for beams: solves on finer and finer meshes until two passes agree. */
import type { BeamModel } from '../../model/beam-types';
import { PlateError } from '../../model/failure';
import { heap } from '../../numerics/heap';
import { NotPositiveDefiniteError } from '../../numerics/sparse';
import { BuckledError } from '../analyses/buckling/solve';
import type { BeamMethodSolution, OptionValues } from '../method';
import type { SolveOptions } from '../solution';
import { DiscreteBeam } from './discretise';
import { backboneGoal } from './goals/backbone';
import { dynamicGoal } from './goals/dynamic';
import type { Errors, Goal, Reading } from './goals/goal';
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

const MEASURES = [
  { name: 'error', allowance: 1, subject: 'the results' },
  { name: 'momentError', allowance: 10, subject: 'the moments' },
  { name: 'shearError', allowance: 100, subject: 'the shears' },
] as const;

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
    case 'harmonic':
      return [problem, dynamicGoal(problem, analysis)];
    case 'large-deflection':
      return [problem, largeDeflectionGoal(problem, analysis.factors)];
    case 'backbone':
      return [problem, backboneGoal(problem, analysis.amplitudes)];
    case 'forced-response':
      throw new PlateError('method-not-applicable', NO_FORCED_RESPONSE, { path: 'method' });
  }
}

/** A sentence for each error that is past its share of the tolerance. */
function shortfalls(errors: Errors, tolerance: number, limit = 'refinement has reached its limit'): string[] {
  return MEASURES.filter(({ name, allowance }) => !((errors[name] ?? 0) <= allowance * tolerance)).map(
    ({ name, subject, allowance }) =>
      `The error of ${subject} is ${errors[name]?.toExponential(1)}, above the ${(allowance * tolerance).toExponential(1)} that the tolerance allows, and ${limit}.`,
  );
}

function conclude(space: Space, reading: Reading, errors: Errors | null, tolerance: number): BeamMethodSolution {
  const { result, warnings, largestState, largestMoments } = reading.report();
  const doubts = [
    ...(errors ? shortfalls(errors, tolerance, reading.limit) : []),
    ...(reading.doubt ? [reading.doubt] : []),
  ];
  return {
    states: reading.states,
    ...(largestState && { largestState, largestMoments }),
    result: {
      unknowns: space.size,
      ...(errors ?? { error: null, momentError: null, shearError: null }),
      converged: errors !== null && doubts.length === 0,
      warnings: [...doubts, ...warnings],
      ...result,
    },
  };
}

async function refine([problem, goal]: [BeamProblem, Goal], control: SolveOptions): Promise<BeamMethodSolution> {
  const { mostWaves = MOST_WAVES } = goal;
  if (!(goal.waves <= mostWaves)) {
    const message = `The beam bends in about ${Math.round(goal.waves)} half-waves and the limit is ${mostWaves}. Shorten it, or check the units of EI and the foundation.`;
    throw new PlateError('too-large', message);
  }
  let space = firstSpace(problem, goal.waves);
  let previous: Reading | null = null;
  for (let pass = 0; ; pass++) {
    const reading: Reading = heap.scope(() => goal.solve(new DiscreteBeam(problem, space), pass));
    const errors: Errors | null = previous && reading.errorsAgainst(previous);
    if (errors) errors.error = Math.max(errors.error, LEAST_ERROR);
    if (control.preview) return conclude(space, reading, null, problem.tolerance);
    control.onProgress?.({ pass: pass + 1, unknowns: space.size, error: errors?.error ?? null });
    const done: boolean = errors !== null && shortfalls(errors, problem.tolerance).length === 0;
    const last: boolean = done || pass + 1 >= (goal.mostPasses ?? MOST_PASSES);
    const next: Space | null = last ? null : nextSpace(problem, goal, space, reading.steering);
    if (!next) return conclude(space, reading, errors, problem.tolerance);
    [space, previous] = [next, reading];
    // A worker hears of an abort only between tasks.
    if (control.signal) await new Promise((resume) => setTimeout(resume));
    control.signal?.throwIfAborted();
  }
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
