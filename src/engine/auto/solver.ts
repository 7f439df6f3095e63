/** The adaptive loop: solve, estimate, refine, until the tolerance is met or cannot be. */

import { PlateError } from '../../model/failure';
import type { Model } from '../../model/types';
import { OutOfMemoryError } from '../../numerics/heap';
import { NotPositiveDefiniteError } from '../../numerics/sparse';
import { estimateAlone, estimateByChange, mapErrors, reductionsFor, shortfall } from '../adapt/estimate';
import { type Errors, onlyError } from '../adapt/goal';
import { findEdgeLayers } from '../adapt/plan/layers';
import { coarseTopology, firstPlan } from '../adapt/plan/planner';
import { irreducibleShare } from '../adapt/plan/refine';
import { BuckledError } from '../analyses/buckling/solve';
import { buildFineMesh } from '../fem/mesh/fine-mesh';
import type { MethodSolution } from '../method';
import { pacer } from '../pacer';
import { requireProbesOnPlate } from '../post/probes';
import { defineProblem } from '../problem/problem';
import { requireRelaxable } from '../problem/relaxation';
import { isLoaded } from '../problem/requirements';
import { findSingularities } from '../problem/singularities';
import { requireBalancedEdgeLoads, transverseConstraints } from '../problem/stability';
import type { SolveOptions } from '../solution';
import { chooseGoal } from './goals';
import { MEMORY_BUDGET, nextMesh } from './next-mesh';
import { memoryNeeded, type Pass, runPass, type Task } from './pass';
import { type Rated, reportPreview, reportSolution, type Stop } from './report';
import { type Start, settleTheory } from './theory/choice';

const MOST_PASSES = 12;

/** Passes in a row that may fail to halve the error. */
const PATIENCE = 2;

/** While the mesh is too coarse to show the answer, its indicators have little say. */
const SEARCH_REDUCTION = 2;

const PREVIEW_TOLERANCE = 1e-3;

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

function refineOnce(task: Task, pass: Pass, reductions: Errors, rough: boolean): Pass | Stop {
  try {
    const mesh = nextMesh(task, pass, reductions);
    return mesh ? runPass(task, mesh, rough) : 'size';
  } catch (error) {
    const failure = asFailure(error);
    if (failure instanceof PlateError && failure.code === 'too-large') return 'size';
    if (failure instanceof PlateError && failure.code === 'no-convergence') return 'round-off';
    throw failure;
  }
}

/** Refines until the mesh can show the answer, or as far as it can. */
function search(task: Task, coarsest: Pass): Pass {
  let pass = coarsest;
  for (let count = 0; count < MOST_PASSES && pass.reading.searching; count++) {
    const next = refineOnce(task, pass, onlyError(SEARCH_REDUCTION), true);
    if (typeof next === 'string') break;
    pass = next;
  }
  return pass;
}

async function refine(task: Task, first: Pass, control: SolveOptions): Promise<MethodSolution> {
  const { tolerance } = task.problem;
  const pause = pacer(control.signal);
  if (first.reading.searching) return reportSolution({ pass: first, errors: onlyError(1) }, 'waves');
  const { neglected } = findEdgeLayers(task.problem, first.fields.mesh.plan.topology);
  let last: Rated = { pass: first, errors: estimateAlone(first.reading.predicted) };
  // With one pass only, nothing has checked the indicators.
  let best: Rated = { pass: first, errors: mapErrors(last.errors, (error) => 10 * error) };
  for (let count = 2, idle = 0; count <= MOST_PASSES && idle <= PATIENCE; count++) {
    await pause();
    const pass = refineOnce(task, last.pass, reductionsFor(last.errors, tolerance), false);
    if (typeof pass === 'string') return reportSolution(best, pass);
    const { reading } = last.pass;
    const { truncation } = pass.reading;
    // A mesh that could not be refined repeats its answer, which must not pass for convergence.
    if (count > 2 && !truncation && pass.unknowns === last.pass.unknowns) return reportSolution(best, 'stalled');
    const errors = estimateByChange(
      pass.reading.predicted,
      reading.predicted,
      pass.reading.changeFrom(reading),
      count > 2 ? last.errors : null,
    );
    last = { pass, errors };
    const lasting = mapErrors(
      errors,
      (_, name) => (truncation?.[name] ?? 0) + (name === 'error' ? pass.roundOff + neglected : 0),
    );
    const reported = { pass, errors: mapErrors(errors, (error, name) => error + (lasting[name] ?? 0)) };
    control.onProgress?.({ pass: count, unknowns: pass.unknowns, error: reported.errors.error });
    const [now, before] = [shortfall(reported.errors, tolerance), shortfall(best.errors, tolerance)];
    if (now <= 1) return reportSolution(reported, null);
    idle = count > 2 && now > 0.5 * before ? idle + 1 : 0;
    if (count === 2 || now < 2 * before) best = reported;
    const reducible = mapErrors(errors, (error, name) => (error > 3 * (lasting[name] ?? 0) ? error : 0));
    if (shortfall(lasting, tolerance) > 0.7 && shortfall(reducible, tolerance) < 1) {
      return reportSolution(
        reported,
        truncation ? 'truncation' : neglected > pass.roundOff ? 'thin-layer' : 'round-off',
      );
    }
    if (memoryNeeded(task, pass.fields.mesh) > 0.6 * MEMORY_BUDGET && now > 3) return reportSolution(best, 'size');
    if (irreducibleShare(pass.reading.indicators) > 0.5 && errors.error > tolerance)
      return reportSolution(best, 'kink');
  }
  return reportSolution(best, 'stalled');
}

async function explainBuckling(model: Model, { signal, preview }: SolveOptions): Promise<unknown> {
  const { result } = await solveAdaptively(
    { ...model, analysis: { type: 'buckling' }, tolerance: 1e-4 },
    {},
    { signal, preview },
  );
  const factor = result.buckling?.[0]?.factor ?? Infinity;
  if (factor > 1.01) return asFailure(new NotPositiveDefiniteError(0));
  const message = `The plate buckles at ${factor.toPrecision(4)} times its prestress and in-plane loads, so it cannot carry them flat. Reduce them, or use a large-deflection analysis.`;
  return new PlateError('unsupported-plate', message);
}

function start(model: Model, { preview, deadline }: SolveOptions): Start {
  const problem = defineProblem(model);
  if (isLoaded(model)) requireProbesOnPlate(model);
  if (problem.inPlaneLoads) requireBalancedEdgeLoads(problem);
  if (problem.relaxation) requireRelaxable(problem);
  const goal = chooseGoal(problem, preview ? PREVIEW_TOLERANCE : problem.tolerance, deadline);
  const topology = coarseTopology(problem, goal.modes);
  const singularities = findSingularities(problem, topology);
  const task = { problem, goal, singularities, held: transverseConstraints(problem, topology) };
  const firstPass = (): Pass | null => {
    const mesh = buildFineMesh(problem.domain, firstPlan(problem, topology, singularities, goal.modes));
    if (memoryNeeded(task, mesh) > MEMORY_BUDGET) return null;
    const pass = runPass(task, mesh, true);
    return preview ? pass : search(task, pass);
  };
  return { task, firstPass };
}

export async function solveAdaptively(model: Model, _options: unknown, control: SolveOptions): Promise<MethodSolution> {
  try {
    const { task, first, ...choice } = settleTheory(model, (theory) => start({ ...model, theory }, control));
    if (!first) throw new OutOfMemoryError(MEMORY_BUDGET);
    if (!control.preview) control.onProgress?.({ pass: 1, unknowns: first.unknowns, error: null });
    const { result, ...fields } = control.preview ? reportPreview(first) : await refine(task, first, control);
    return {
      ...fields,
      result: {
        ...result,
        converged: result.converged && !choice.unfit,
        warnings: [...choice.warnings, ...result.warnings],
        theory: task.problem.mindlin ? 'mindlin' : 'kirchhoff',
        assumptions: [...choice.assumptions, ...(result.assumptions ?? [])],
      },
    };
  } catch (error) {
    throw error instanceof BuckledError ? await explainBuckling(model, control) : asFailure(error);
  }
}
