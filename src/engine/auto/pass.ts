/** One solve on one mesh. What it puts on the heap is released before it returns, unless a session keeps it. */

import { PlateError } from '../../model/failure';
import { describePoint } from '../../model/format';
import { heap } from '../../numerics/heap';
import { NotPositiveDefiniteError, withStifferDiagonal } from '../../numerics/sparse';
import { measureCells } from '../adapt/errors/indicators';
import type { Goal, Reading, Solved } from '../adapt/goal';
import { unfold } from '../adapt/plan/planner';
import { steadyTension, stretchedTension } from '../adapt/plan/tension';
import { BuckledError } from '../analyses/buckling/solve';
import { FoldedElementError } from '../fem/element/lifting';
import { HpFields } from '../fem/fields/hp-fields';
import { addErrorsOf, recover } from '../fem/fields/recovery';
import { buildFineMesh, type FineMesh, type Tension } from '../fem/mesh/fine-mesh';
import { prestressField } from '../mechanics/prestress';
import type { Vector3 } from '../mechanics/symmetric3';
import { type Assembly, assembleOn, type Stage, stageOf } from '../physics/stage';
import { type Problem, toModel } from '../problem/problem';
import { carriesPlaneState } from '../problem/relaxation';
import type { Singularity } from '../problem/singularities';
import { makeRoom } from '../session';
import type { PlateFields, PlateState } from '../solution';
import { flatState, withForces } from '../states';
import { type Density, densityOf, MEMORY_BUDGET, memoryNeeded } from './memory';
import type { KeptPasses } from './reuse';
import { modelDoubt, modelWarnings } from './warnings';

export interface Pass {
  fields: HpFields;
  plate: PlateFields;
  reading: Reading;
  membraneState: PlateState | null;
  tension: Tension | null;
  unknowns: number;
  density: Density;
  works?: number[];
  roundOff: number;
  doubt?: string;
  warnings: string[];
}

export interface Task {
  problem: Problem;
  goal: Goal;
  singularities: Singularity[];
  /** What the supports hold of the transverse rigid motions. */
  held: Vector3[];
  kept?: KeptPasses;
}

/** Slivers can round the stiffness to an indefinite one. It is only a preconditioner, so a slightly stiffer one will do. */
function solveDefinite(goal: Goal, stage: Stage, rough: boolean): Solved {
  const { system, membrane } = stage;
  for (let share = 1e-15; ; share *= 30) {
    try {
      return goal.solve(stage, rough);
    } catch (error) {
      if (!(error instanceof NotPositiveDefiniteError)) throw error;
      const compressed = system.problem.needs.forces === 'stiffen' && membrane?.compression.some((force) => force > 0);
      if (share > 1e-11) throw compressed ? new BuckledError() : error;
      Object.assign(system.stiffness, withStifferDiagonal({ ...system.stiffness }, share));
    }
  }
}

function solveOn({ problem, goal, singularities }: Task, assembly: Assembly, rough: boolean): Pass {
  const { system, membrane } = assembly;
  const { mesh } = system;
  const solved = solveDefinite(goal, stageOf(assembly), rough);
  const recovered = recover(system, solved.vectors, solved.correctStrains, solved.mixtures);
  const fields = new HpFields(problem, mesh, system.zones, recovered);
  const basis = solved.basis ? new HpFields(problem, mesh, system.zones, recover(system, solved.basis)) : null;
  const [plane, unknowns, warnings] = [membrane?.plane, system.space.size, modelWarnings(problem, singularities)];
  if (plane) addErrorsOf(plane.recovered, fields.recovered);
  const prestress = prestressField(problem.model);
  const given = prestress && flatState(prestress, toModel(problem, mesh.vertices[0]));
  const membraneState = plane ? withForces(plane.state(0), given) : given;
  const plate: PlateFields = {
    singularPoints: singularities
      .filter(({ moments, shears, forces }) => [moments, shears, forces].some((limit) => limit !== 'regular'))
      .map(({ at, radius, moments, shears, forces }) => ({ at, radius, moments, shears, forces })),
    sections: (points) => fields.sections(points),
    rigid: (points) => fields.rigid(points),
  };
  const background = carriesPlaneState(problem) ? given : membraneState;
  const tension =
    problem.needs.forces === 'follow'
      ? stretchedTension(fields, background)
      : steadyTension(membraneState, solved.forceFactor);
  const reading = solved.read({
    fields,
    basis,
    plate,
    membraneState,
    background,
    measure: (weights, dual) => measureCells(fields, singularities, tension, weights, dual),
  });
  const { works, roundOff, doubt = modelDoubt(problem, singularities, mesh.plan.topology) } = solved;
  const density = densityOf(system, assembly.symbolic);
  return { fields, plate, reading, membraneState, tension, unknowns, density, works, roundOff, doubt, warnings };
}

/** The pass that followed `after` in the last solve, again with this solve's loads. */
export function repeatPass(task: Task, after: FineMesh | string, rough: boolean): Pass | undefined {
  const kept = task.kept?.recall(after);
  // A copy, since what this solve adds to it does not stay on the heap.
  return kept && heap.scope(() => solveOn(task, { ...kept, system: { ...kept.system, problem: task.problem } }, rough));
}

function newPass(task: Task, mesh: FineMesh, after: FineMesh | string, rough: boolean): Pass {
  const { problem, singularities, held, kept } = task;
  const kinks = singularities.flatMap(({ kink }) => kink ?? []);
  const run = (): [Assembly, Pass] => {
    const assembly = assembleOn(problem, mesh, held, kinks);
    return [assembly, solveOn(task, assembly, rough)];
  };
  makeRoom(memoryNeeded(task, mesh), MEMORY_BUDGET);
  return kept ? kept.keep(after, run) : heap.scope(run)[1];
}

const MOST_UNFOLDINGS = 12;

/** Solves on `planned`, or on a finer mesh if one of its curved elements folds over. `after` is as for `KeptPasses`. */
export function runPass(task: Task, planned: FineMesh, after: FineMesh | string, rough: boolean): Pass {
  const { problem } = task;
  for (let mesh = planned, attempt = 0; ; attempt++) {
    try {
      return newPass(task, mesh, after, rough);
    } catch (error) {
      if (!(error instanceof FoldedElementError)) throw error;
      const at = toModel(problem, mesh.maps[error.triangle].position([1 / 3, 1 / 3, 1 / 3]));
      const message = `The plate is too narrow or too sharply curved near ${describePoint(at)} to be meshed. Round it off or widen it there.`;
      if (attempt === MOST_UNFOLDINGS) throw new PlateError('no-convergence', message, { at });
      mesh = buildFineMesh(problem.domain, unfold(problem, mesh.plan, error.triangle));
    }
  }
}
