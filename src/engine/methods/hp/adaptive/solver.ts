/** The adaptive loop: solve, estimate, refine, until the tolerance is met or cannot be. */
import { PlateError } from '../../../../model/failure';
import type { Model } from '../../../../model/types';
import { OutOfMemoryError } from '../../../../numerics/heap';
import { NotPositiveDefiniteError } from '../../../../numerics/sparse';
import { pacer } from '../../../pacer';
import type { SolveOptions } from '../../../solution';
import type { MethodSolution } from '../../method';
import { buildFineMesh } from '../mesh/fine-mesh';
import { defineProblem, type Problem } from '../problem';
import { findSingularities } from '../singularities';
import { countRigidModes } from '../stability';
import { estimateAlone, estimateByChange, mapErrors, reductionsFor, shortfall } from './estimate';
import type { Goal } from './goal';
import { findEdgeLayers } from './layers';
import { modesGoal } from './modes-goal';
import { MEMORY_BUDGET, nextMesh } from './next-mesh';
import { memoryNeeded, type Pass, runPass, type Task } from './pass';
import { coarseTopology, firstPlan } from './planner';
import { irreducibleShare } from './refine';
import { type Rated, reportPreview, reportSolution, type Stop } from './report';
import { staticGoal } from './static-goal';

const MOST_PASSES = 12;

/** Passes in a row that may fail to halve the error. */
const PATIENCE = 2;

const PREVIEW_TOLERANCE = 1e-3;

function chooseGoal({ model: { analysis } }: Problem, tolerance: number): Goal {
  return analysis?.type === 'modes' ? modesGoal(analysis.count, tolerance) : staticGoal();
}

function asFailure(error: unknown): unknown {
  if (error instanceof OutOfMemoryError) {
    return new PlateError(
      'too-large',
      'The plate needs more memory than the solver has. Simplify it, or ask for fewer modes.',
    );
  }
  if (!(error instanceof NotPositiveDefiniteError)) return error;
  return new PlateError(
    'no-convergence',
    'Round-off makes the stiffness singular. Look for a sliver, or for a spring that is far too soft or too stiff.',
  );
}

function refineOnce(task: Task, { pass, errors }: Rated): Pass | Stop {
  try {
    const mesh = nextMesh(task, pass, reductionsFor(errors, task.problem.tolerance));
    return mesh ? runPass(task, mesh, false) : 'size';
  } catch (error) {
    const failure = asFailure(error);
    if (failure instanceof PlateError && failure.code === 'too-large') return 'size';
    if (failure instanceof PlateError && failure.code === 'no-convergence') return 'round-off';
    throw failure;
  }
}

async function refine(task: Task, first: Pass, control: SolveOptions): Promise<MethodSolution> {
  const { tolerance } = task.problem;
  const pause = pacer(control.signal);
  const { neglected } = findEdgeLayers(task.problem, first.fields.mesh.plan.topology);
  let last: Rated = { pass: first, errors: estimateAlone(first.reading.predicted) };
  // With one pass only, nothing has checked the indicators.
  let best: Rated = { pass: first, errors: mapErrors(last.errors, (error) => 10 * error) };
  for (let count = 2, idle = 0; count <= MOST_PASSES && idle <= PATIENCE; count++) {
    await pause();
    const pass = refineOnce(task, last);
    if (typeof pass === 'string') return reportSolution(best, pass);
    const { reading } = last.pass;
    const errors = estimateByChange(pass.reading.predicted, reading.predicted, pass.reading.changeFrom(reading));
    last = { pass, errors };
    const reported = { pass, errors: { ...errors, error: errors.error + pass.roundOff + neglected } };
    control.onProgress?.({ pass: count, unknowns: pass.unknowns, error: reported.errors.error });
    const [now, before] = [shortfall(reported.errors, tolerance), shortfall(best.errors, tolerance)];
    if (now <= 1) return reportSolution(reported, null);
    idle = count > 2 && now > 0.5 * before ? idle + 1 : 0;
    if (count === 2 || now < 2 * before) best = reported;
    if (shortfall(errors, tolerance) < 0.3)
      return reportSolution(best, neglected > pass.roundOff ? 'thin-layer' : 'round-off');
    if (memoryNeeded(task, pass.fields.mesh) > 0.6 * MEMORY_BUDGET && now > 3) return reportSolution(best, 'size');
    if (irreducibleShare(pass.reading.indicators) > 0.5 && errors.error > tolerance)
      return reportSolution(best, 'kink');
  }
  return reportSolution(best, 'stalled');
}

export async function solveAdaptively(model: Model, _options: unknown, control: SolveOptions): Promise<MethodSolution> {
  try {
    const problem = defineProblem(model);
    const goal = chooseGoal(problem, control.preview ? PREVIEW_TOLERANCE : problem.tolerance);
    const topology = coarseTopology(problem, goal.modes);
    const singularities = findSingularities(problem, topology);
    const task = { problem, goal, singularities, rigidModes: countRigidModes(problem, topology) };
    const mesh = buildFineMesh(problem.domain, firstPlan(problem, topology, singularities, goal.modes));
    if (memoryNeeded(task, mesh) > MEMORY_BUDGET) throw new OutOfMemoryError(memoryNeeded(task, mesh));
    const first = runPass(task, mesh, true);
    if (control.preview) return reportPreview(first);
    control.onProgress?.({ pass: 1, unknowns: first.unknowns, error: null });
    return await refine(task, first, control);
  } catch (error) {
    throw asFailure(error);
  }
}
