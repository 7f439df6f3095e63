/** The adaptive loop: solve, estimate, refine, until the tolerance is met or cannot be. */
import { describePoint, PlateError } from '../../../../model/failure';
import type { Model } from '../../../../model/types';
import { OutOfMemoryError } from '../../../../numerics/heap';
import { NotPositiveDefiniteError } from '../../../../numerics/sparse';
import { pacer } from '../../../pacer';
import type { SolveOptions } from '../../../solution';
import type { MethodSolution } from '../../method';
import { FoldedElementError } from '../element/lifting';
import { Locator } from '../fields/locator';
import { buildFineMesh, type FineMesh } from '../mesh/fine-mesh';
import { meshOverlay } from '../overlay';
import { defineProblem, toModel } from '../problem';
import { countRigidModes } from '../stability';
import { estimateAlone, estimateByChange, reductionsFor, shortfall, soften } from './estimate';
import type { Errors, Goal } from './goal';
import { modesGoal } from './modes-goal';
import { memoryNeeded, type Pass, runPass, type Task } from './pass';
import { HIGHEST_CORE_DEGREE, Planner } from './planner';
import { refinePlan } from './refine';
import { staticGoal } from './static-goal';

const MOST_PASSES = 12;
/** Passes in a row that may fail to halve the error. */
const PATIENCE = 2;
const MOST_UNFOLDINGS = 6;
/** In doubles, which is about 1 GB. */
const MEMORY_BUDGET = 1.3e8;

const STOPS = {
  size: 'a finer mesh would not fit in memory',
  stalled: 'refining the mesh no longer helped',
  roundOff: 'round-off spoils a finer mesh',
};

interface Rated {
  pass: Pass;
  errors: Errors;
}

function chooseGoal(model: Model, tolerance: number, planner: () => Planner): Goal {
  const singularities = (): Planner['singularities'] => planner().singularities;
  return model.analysis?.type === 'modes'
    ? modesGoal(model.analysis.count, tolerance, singularities)
    : staticGoal(singularities);
}

/** Null if even a modest refinement is over the budget. */
function nextMesh(task: Task, planner: Planner, { pass, errors }: Rated, tolerance: number): FineMesh | null {
  const { reading, fields } = pass;
  for (let reductions = reductionsFor(errors, tolerance); reductions.error > 1.9; reductions = soften(reductions)) {
    // The energy may already be well below what the local errors make of `predicted.error`.
    const onEnergy = Math.max(
      Math.min(3, reductions.error),
      (reductions.error * reading.indicators.total) / (reading.predicted.error || 1),
    );
    let plan = refinePlan(
      fields.mesh.plan,
      reading.indicators,
      task.singularities,
      onEnergy,
      reading.demands(reductions),
    );
    const overloaded = plan.cores.flatMap((degree, t) => (degree > HIGHEST_CORE_DEGREE ? [t] : []));
    if (overloaded.length > 0) plan = planner.remesh(plan, overloaded, fields.locator());
    const mesh = buildFineMesh(task.problem.domain, plan);
    if (memoryNeeded(task, mesh) <= MEMORY_BUDGET) return mesh;
  }
  return null;
}

function runUnfolded(task: Task, planner: Planner, first: FineMesh, rough: boolean): Pass {
  const { domain } = task.problem;
  for (let mesh = first, attempt = 0; ; attempt++) {
    try {
      return runPass(task, mesh, rough);
    } catch (error) {
      if (!(error instanceof FoldedElementError)) throw error;
      const at = toModel(task.problem, mesh.maps[error.triangle].position([1 / 3, 1 / 3, 1 / 3]));
      const message = `The plate is too narrow or too sharply curved near ${describePoint(at)} to be meshed. Round off or widen it there.`;
      if (attempt === MOST_UNFOLDINGS) throw new PlateError('no-convergence', message, { at });
      mesh = buildFineMesh(domain, planner.remesh(mesh.plan, [error.triangle], new Locator(mesh, domain.frame.size)));
    }
  }
}

function asFailure(error: unknown): unknown {
  if (error instanceof OutOfMemoryError)
    return new PlateError(
      'too-large',
      'The plate needs more memory than the solver has. Simplify it, or ask for fewer modes.',
    );
  if (!(error instanceof NotPositiveDefiniteError)) return error;
  return new PlateError(
    'no-convergence',
    'Round-off makes the stiffness singular. Look for a sliver, or for a spring that is far too soft or too stiff.',
  );
}

function explain({ pass, errors }: Rated, tolerance: number, stop: string): string {
  const { cells } = pass.reading.indicators;
  const worst = cells.reduce((a, b) => (b.error > a.error ? b : a));
  const where =
    worst.vertex < 0
      ? ''
      : ` The hardest place is ${describePoint(toModel(pass.fields.problem, pass.fields.mesh.vertices[worst.vertex]))}.`;
  if (errors.error > tolerance)
    return `The error is ${errors.error.toPrecision(2)}, above the tolerance of ${tolerance}, and ${stop}.${where}`;
  return `The deflections meet the tolerance, but the moments or shears at the probes do not, and ${stop}. Move the probes away from corners and supports.`;
}

function finish({ pass, errors }: Rated, converged: boolean, notes: string[], estimated = true): MethodSolution {
  const { result, warnings, states } = pass.reading.report();
  const { problem, mesh } = pass.fields;
  return {
    ...pass.plate,
    result: {
      unknowns: pass.unknowns,
      ...(estimated ? errors : { error: null, momentError: null, shearError: null }),
      converged: converged && !pass.doubt,
      warnings: [...notes, ...(pass.doubt ? [pass.doubt] : []), ...pass.warnings, ...warnings],
      ...result,
    },
    states,
    overlay: () => meshOverlay(problem, mesh),
  };
}

async function adapt(model: Model, control: SolveOptions): Promise<MethodSolution> {
  const pause = pacer(control.signal);
  const problem = defineProblem(model);
  const { tolerance } = problem;
  const goal = chooseGoal(model, control.preview ? 1e-3 : tolerance, () => planner);
  const planner = new Planner(problem, goal.modes);
  const firstMesh = buildFineMesh(problem.domain, planner.first());
  const task = {
    problem,
    goal,
    singularities: planner.singularities,
    rigidModes: countRigidModes(problem, firstMesh.plan.topology),
  };
  if (memoryNeeded(task, firstMesh) > MEMORY_BUDGET) throw new OutOfMemoryError(memoryNeeded(task, firstMesh));

  const first = runUnfolded(task, planner, firstMesh, true);
  let last: Rated = { pass: first, errors: estimateAlone(first.reading.predicted) };
  if (control.preview) return finish(last, false, [], false);
  control.onProgress?.({ pass: 1, unknowns: first.unknowns, error: null });

  let best: Rated | null = null;
  let stop = STOPS.stalled;
  for (let count = 2, idle = 0; count <= MOST_PASSES && idle <= PATIENCE; count++) {
    await pause();
    let pass: Pass;
    try {
      const mesh = nextMesh(task, planner, last, tolerance);
      if (!mesh) throw new OutOfMemoryError(MEMORY_BUDGET);
      pass = runUnfolded(task, planner, mesh, false);
    } catch (error) {
      const failure = asFailure(error);
      if (!(failure instanceof PlateError) || (failure.code !== 'too-large' && failure.code !== 'no-convergence'))
        throw failure;
      stop = failure.code === 'too-large' ? STOPS.size : STOPS.roundOff;
      break;
    }
    const { reading } = last.pass;
    const errors = estimateByChange(pass.reading.predicted, reading.predicted, pass.reading.changeFrom(reading));
    idle = shortfall(errors, tolerance) > 0.5 * shortfall((best ?? last).errors, tolerance) && best ? idle + 1 : 0;
    last = { pass, errors };
    const reported = { pass, errors: { ...errors, error: errors.error + pass.roundOff + planner.neglected } };
    control.onProgress?.({ pass: count, unknowns: pass.unknowns, error: reported.errors.error });
    if (shortfall(reported.errors, tolerance) <= 1) return finish(reported, true, []);
    if (!best || shortfall(reported.errors, tolerance) < 2 * shortfall(best.errors, tolerance)) best = reported;
    if (shortfall(errors, tolerance) > 0.3) continue;
    stop =
      planner.neglected > pass.roundOff
        ? 'the edge layer is too thin to resolve; Kirchhoff theory suits this plate'
        : STOPS.roundOff;
    break;
  }
  // With one pass only, nothing has checked the indicators.
  const answer = best ?? { pass: first, errors: { ...last.errors, error: 10 * last.errors.error } };
  return finish(answer, false, [explain(answer, tolerance, stop)]);
}

export async function solveAdaptively(model: Model, _options: unknown, control: SolveOptions): Promise<MethodSolution> {
  try {
    return await adapt(model, control);
  } catch (error) {
    throw asFailure(error);
  }
}
