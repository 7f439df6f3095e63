/** `auto` on a flat plate: its first pass, and how the adaptive loop estimates and refines the later ones. */

import { PlateError } from '../../model/failure';
import { formatNumber } from '../../model/format';
import type { Model } from '../../model/types';
import { OutOfMemoryError } from '../../numerics/heap';
import { NotPositiveDefiniteError } from '../../numerics/sparse';
import { estimateErrors, predictedErrors } from '../adapt/estimate';
import { adapt, type Rated, type Refinement } from '../adapt/loop';
import { findEdgeLayers } from '../adapt/plan/layers';
import { coarseTopology, firstPlan, planForTension } from '../adapt/plan/planner';
import { irreducibleShare } from '../adapt/plan/refine';
import { ANSWER, answerError, type Errors, mapErrors, ofAnswer } from '../adapt/quantity';
import type { Estimate, Stop } from '../adapt/verdict';
import { BuckledError } from '../analyses/buckling/solve';
import { buildFineMesh } from '../fem/mesh/fine-mesh';
import type { MethodSolution } from '../method';
import { requireProbesOnPlate } from '../post/probes';
import { defineProblem } from '../problem/problem';
import { requireRelaxable } from '../problem/relaxation';
import { isLoaded } from '../problem/requirements';
import { findSingularities } from '../problem/singularities';
import { requireBalancedLoads, transverseConstraints } from '../problem/stability';
import type { Topology } from '../problem/topology';
import type { SolveOptions } from '../solution';
import { chooseGoal } from './goals';
import { MEMORY_BUDGET, memoryNeeded } from './memory';
import { nextMesh } from './next-mesh';
import { type Pass, repeatPass, runPass, type Task } from './pass';
import { reportPreview, reportSolution } from './report';
import { gainOf, type KeptPasses, keptPasses, noteGain, stillImproves } from './reuse';
import { type Start, settleTheory } from './theory/choice';

const LIMITS = { mostPasses: 12, patience: 2 };

/** The share of the memory past which a mesh can hardly grow, and of the error past which a kink decides it. */
const [CROWDED, STUCK] = [0.6, 0.5];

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

/** A finer pass that fails leaves the one before it standing. */
function orStop(run: () => Pass | Stop): Pass | Stop {
  try {
    return run();
  } catch (error) {
    const failure = asFailure(error);
    if (failure instanceof PlateError && failure.code === 'too-large') return 'size';
    if (failure instanceof PlateError && failure.code === 'no-convergence') return 'round-off';
    throw failure;
  }
}

function refineOnce(task: Task, pass: Pass, reductions: Errors, rough: boolean): Pass | Stop {
  return orStop(() => {
    const again = repeatPass(task, pass.fields.mesh, rough);
    if (again && stillImproves(again.fields.mesh, gainOf(again.reading, pass.reading))) return again;
    const mesh = nextMesh(task, pass, reductions);
    if (!mesh) return 'size';
    const next = runPass(task, mesh, pass.fields.mesh, rough);
    noteGain(next.fields.mesh, gainOf(next.reading, pass.reading));
    return next;
  });
}

/** Refines until the mesh can show the answer, or as far as it can. */
function search(task: Task, coarsest: Pass): Pass {
  let pass = coarsest;
  for (let count = 0; count < LIMITS.mostPasses && pass.reading.searching; count++) {
    const next = refineOnce(task, pass, ofAnswer(SEARCH_REDUCTION), true);
    if (typeof next === 'string') break;
    pass = next;
  }
  return pass;
}

/** Times the tolerance. A pass that is further off cannot vouch for the next. */
const FAR_OFF = 30;

/** A pass that lacks the strips for the tension that it found blames the degrees, so it is repeated with them. */
function withStrips(task: Task, pass: Pass): Pass {
  const { problem, singularities } = task;
  const { fields, tension, reading } = pass;
  const predicted = answerError(predictedErrors(reading.measures));
  if (problem.needs.forces !== 'follow' || predicted < FAR_OFF * problem.tolerance) return pass;
  const old = fields.mesh.plan;
  const plan = planForTension(problem, old, singularities, tension);
  if (!old.topology.edges.some((_, edge) => plan.ladders.bent(edge) && !old.ladders.bent(edge))) return pass;
  const mesh = buildFineMesh(problem.domain, plan);
  if (memoryNeeded(task, mesh, pass.density) > MEMORY_BUDGET) return pass;
  const next = orStop(() => runPass(task, mesh, fields.mesh, true));
  return typeof next === 'string' ? pass : next;
}

/** `neglected` is the error of leaving out an edge layer that is too thin to resolve. */
function estimatePass(task: Task, neglected: number, pass: Pass, before?: Rated<Pass>): Estimate {
  const { reading, unknowns, roundOff } = pass;
  const { measures, truncation, indicators } = reading;
  const checkedBefore = before?.estimate.checked ? before.estimate.errors : undefined;
  const errors = estimateErrors(measures, before?.pass.reading.measures, checkedBefore, task.problem.tolerance);
  return {
    unknowns,
    errors,
    checked: before !== undefined,
    lasting: {
      errors: mapErrors(errors, (_, own) => (truncation?.get(own) ?? 0) + (own === ANSWER ? roundOff + neglected : 0)),
      cause: truncation ? 'truncation' : neglected > roundOff ? 'thin-layer' : 'round-off',
    },
    crowded: memoryNeeded(task, pass.fields.mesh, pass.density) > CROWDED * MEMORY_BUDGET,
    stuck: answerError(errors) > task.problem.tolerance && irreducibleShare(indicators) > STUCK ? 'kink' : undefined,
  };
}

async function refine(task: Task, first: Pass, control: SolveOptions): Promise<MethodSolution> {
  if (first.reading.searching) return reportSolution({ pass: first, errors: ofAnswer(1), stop: 'waves' });
  const { neglected } = findEdgeLayers(task.problem, first.fields.mesh.plan.topology);
  const refinement: Refinement<Pass> = {
    ...LIMITS,
    tolerance: task.problem.tolerance,
    estimate: (pass, before) => estimatePass(task, neglected, pass, before),
    refine: ({ pass }, reductions) => refineOnce(task, pass, reductions, false),
  };
  return reportSolution(await adapt(first, refinement, control));
}

async function explainBuckling(model: Model, { signal, preview }: SolveOptions): Promise<unknown> {
  const { result } = await solveAdaptively(
    { ...model, analysis: { type: 'buckling' }, tolerance: 1e-4 },
    {},
    { signal, preview },
  );
  const factor = result.buckling?.[0]?.factor ?? Infinity;
  if (factor > 1.01) return asFailure(new NotPositiveDefiniteError(0));
  const message = `The plate buckles at ${formatNumber(factor, 4)} times its prestress and in-plane loads, so it cannot carry them flat. Reduce them, or use a large-deflection analysis.`;
  return new PlateError('unsupported-plate', message);
}

function start(model: Model, kept: KeptPasses | undefined, { preview, deadline, session }: SolveOptions): Start {
  const problem = defineProblem(model);
  if (isLoaded(model)) requireProbesOnPlate(model);
  if (problem.inPlaneLoads) requireBalancedLoads(problem);
  if (problem.relaxation) requireRelaxable(problem);
  const goal = chooseGoal(problem, preview ? PREVIEW_TOLERANCE : problem.tolerance, { deadline, session });
  const meshCoarsely = (): Topology => coarseTopology(problem, goal.modes);
  const topology = kept ? kept.topology(`${model.theory}`, meshCoarsely) : meshCoarsely();
  const singularities = findSingularities(problem, topology);
  const task = { problem, goal, singularities, held: transverseConstraints(problem, topology), kept };
  const newPass = (): Pass | null => {
    const mesh = buildFineMesh(problem.domain, firstPlan(problem, topology, singularities, goal.modes));
    return memoryNeeded(task, mesh) > MEMORY_BUDGET ? null : runPass(task, mesh, `${model.theory}`, true);
  };
  const firstPass = (): Pass | null => {
    const pass = repeatPass(task, `${model.theory}`, true) ?? newPass();
    return preview || !pass ? pass : search(task, withStrips(task, pass));
  };
  return { task, firstPass };
}

export async function solveAdaptively(model: Model, _options: unknown, control: SolveOptions): Promise<MethodSolution> {
  try {
    const kept = keptPasses(control.session, model);
    const { task, first, ...choice } = settleTheory(model, (theory) => start({ ...model, theory }, kept, control));
    if (!first) throw new OutOfMemoryError(MEMORY_BUDGET);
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
