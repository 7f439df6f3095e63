/** One solve on one mesh. Everything that it puts on the heap is released before it returns. */

import { describePoint, PlateError } from '../../../../model/failure';
import { heap } from '../../../../numerics/heap';
import { triangleModes } from '../../../../numerics/polynomials';
import { type ElementMatrix, NotPositiveDefiniteError } from '../../../../numerics/sparse';
import type { Discretisation } from '../../../analyses/discretisation';
import type { PlateFields } from '../../../solution';
import { discretise } from '../assembly/discretise';
import { assemble, layOutElements, type System } from '../assembly/system';
import { FoldedElementError } from '../element/lifting';
import { HpFields } from '../fields/hp-fields';
import { recover } from '../fields/recovery';
import { buildFineMesh, type FineMesh } from '../mesh/fine-mesh';
import { type Problem, toModel } from '../problem';
import type { Singularity } from '../singularities';
import { modelWarnings } from '../warnings';
import type { Goal, Reading, Solved } from './goal';
import { measureCells } from './indicators';
import { quarter } from './planner';

export interface Pass {
  fields: HpFields;
  plate: PlateFields;
  reading: Reading;
  unknowns: number;
  roundOff: number;
  doubt?: string;
  warnings: string[];
}

export interface Task {
  problem: Problem;
  goal: Goal;
  singularities: Singularity[];
  rigidModes: number;
}

/** Roughly the doubles that a pass needs: strains, stiffness, mass and factor, and the vectors of its modes. */
export function memoryNeeded({ problem, goal }: Task, { elements }: FineMesh): number {
  const fields = 1 + (problem.mindlin ? 1.6 : 0) + (problem.membrane ? 2 : 0);
  return elements.reduce((sum, { degree }) => {
    const columns = fields * triangleModes(degree) + 3 * degree;
    return sum + 4 * columns ** 2 + 4 * columns * (goal.modes - 1);
  }, 0);
}

function stiffenDiagonal({ blocks, orders }: ElementMatrix, share: number): void {
  const { f64 } = heap;
  blocks.forEach((block, e) => {
    for (let i = 0; i < orders[e]; i++) f64[block + i * (orders[e] + 1)] *= 1 + share;
  });
}

/** Slivers can round the stiffness to an indefinite one. It is only a preconditioner, so a slightly stiffer one will do. */
function solveDefinite(goal: Goal, system: System, plate: Discretisation, rough: boolean): Solved {
  for (let share = 1e-15; ; share *= 30) {
    try {
      return goal.solve(system, plate, rough);
    } catch (error) {
      if (!(error instanceof NotPositiveDefiniteError) || share > 1e-11) throw error;
      stiffenDiagonal(system.stiffness, share);
    }
  }
}

function solveOn({ problem, goal, singularities, rigidModes }: Task, mesh: FineMesh, rough: boolean): Pass {
  const { fields, solved, unknowns, warnings } = heap.scope(() => {
    const system = assemble(layOutElements(problem, mesh));
    const solved = solveDefinite(goal, system, discretise(system, rigidModes), rough);
    const fields = new HpFields(problem, mesh, system.zones, recover(system, solved.vectors));
    return {
      fields,
      solved,
      unknowns: system.space.size,
      warnings: modelWarnings(problem, system.space, singularities),
    };
  });
  const plate: PlateFields = {
    singularPoints: singularities
      .filter(({ moments, shears, forces }) => [moments, shears, forces].some((limit) => limit !== 'regular'))
      .map(({ at, radius, moments, shears, forces }) => ({ at, radius, moments, shears, forces })),
    sections: (points) => fields.sections(points),
  };
  return {
    fields,
    plate,
    reading: solved.read(fields, plate, (weights, dual) => measureCells(fields, singularities, weights, dual)),
    unknowns,
    roundOff: solved.roundOff,
    doubt: solved.doubt,
    warnings,
  };
}

const MOST_UNFOLDINGS = 6;

/** Solves on `planned`, or on a finer mesh if one of its curved elements folds over. */
export function runPass(task: Task, planned: FineMesh, rough: boolean): Pass {
  const { problem } = task;
  for (let mesh = planned, attempt = 0; ; attempt++) {
    try {
      return solveOn(task, mesh, rough);
    } catch (error) {
      if (!(error instanceof FoldedElementError)) throw error;
      const at = toModel(problem, mesh.maps[error.triangle].position([1 / 3, 1 / 3, 1 / 3]));
      const message = `The plate is too narrow or too sharply curved near ${describePoint(at)} to be meshed. Round it off or widen it there.`;
      if (attempt === MOST_UNFOLDINGS) throw new PlateError('no-convergence', message, { at });
      mesh = buildFineMesh(problem.domain, quarter(problem, mesh.plan, [error.triangle]));
    }
  }
}
