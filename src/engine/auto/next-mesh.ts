/** From one pass to the mesh of the next. */

import { demandsOf, predictedErrors } from '../adapt/estimate';
import { overloadedTriangles, planForTension, quarter } from '../adapt/plan/planner';
import { refinePlan } from '../adapt/plan/refine';
import { answerError, type Errors, mapErrors } from '../adapt/quantity';
import { buildFineMesh, type FineMesh } from '../fem/mesh/fine-mesh';
import { MEMORY_BUDGET, memoryNeeded } from './memory';
import type { Pass, Task } from './pass';

/** The most by which the energy is cut beyond what the answer asks, since a plan can fall short of its promise. */
const MARGIN = 1.5;

/** Settles for less than `wanted` to stay within the budget. Null if even a modest refinement is over it. */
export function nextMesh(task: Task, { reading, fields, tension, density }: Pass, wanted: Errors): FineMesh | null {
  const { problem, singularities } = task;
  const { indicators, measures } = reading;
  const predicted = answerError(predictedErrors(measures));
  const aimed = mapErrors(wanted, (own) => (own > 1 ? own * (task.goal.lowerAim ?? 1) : own));
  for (let reductions = aimed; answerError(reductions) > 1.9; reductions = mapErrors(reductions, Math.sqrt)) {
    const reduction = answerError(reductions);
    // The energy may already be well below what the local errors make of the prediction.
    const onEnergy = Math.max(
      Math.min(3, reduction),
      reduction * Math.min(MARGIN, indicators.total / (predicted || 1)),
    );
    const refined = refinePlan(fields.mesh.plan, indicators, singularities, onEnergy, demandsOf(measures, reductions));
    const plan = tension ? planForTension(problem, refined, singularities, tension) : refined;
    const overloaded = overloadedTriangles(plan);
    const mesh = buildFineMesh(problem.domain, overloaded.length > 0 ? quarter(problem, plan, overloaded) : plan);
    if (memoryNeeded(task, mesh, density) <= MEMORY_BUDGET) return mesh;
  }
  return null;
}
