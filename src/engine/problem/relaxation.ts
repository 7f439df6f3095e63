/** How the engine relaxes a prestress, and where it cannot. */

import { PlateError } from '../../model/failure';
import { loadCases } from '../../model/load-cases';
import { FREE_EDGE_CHOICES, FREE_EDGES_PATH } from '../../model/prestress';
import { balance } from '../mechanics/edge-loads';
import { pullsOnHoles } from '../mechanics/prestress';
import type { Problem } from './problem';
import type { Needs } from './requirements';
import { inPlaneMotions } from './stability';

const isLinearStatic = ({ mass, forces }: Needs): boolean => !mass && forces === 'stiffen';

/** Whether the bending solution itself relaxes and carries the edge loads, so that it lacks only the prestress as given. */
export function carriesPlaneState({ fields, needs }: Problem): boolean {
  return fields.includes('u') && isLinearStatic(needs);
}

export function requireRelaxable(problem: Problem): void {
  const { model, relaxation, sections, needs, domain } = problem;
  if (relaxation === 'holes' && !balance(pullsOnHoles(model), domain.frame, inPlaneMotions(problem))) {
    const message = `The prestress pulls on the holes with a net force, and no edge holds the plate against it. ${FREE_EDGE_CHOICES}`;
    throw new PlateError('invalid-model', message, { path: FREE_EDGES_PATH });
  }
  const factored = needs.forces === 'follow' || (isLinearStatic(needs) && loadCases(model).length > 0);
  if (factored && sections.fields.some(({ coupled }) => coupled)) {
    const message =
      'The section couples bending and stretching, so it curls as its prestress relaxes. That is solved only in a static analysis without load cases. For large deflection, give the forces as edge loads.';
    throw new PlateError('invalid-model', message, { path: 'prestress' });
  }
}
