/** Linear bending: K x = f. */
import { PlateError } from '../../model/failure';
import { factorise } from '../../numerics/sparse';
import { dot } from '../../numerics/vectors';
import type { Discretisation, Reactions } from './discretisation';
import { solveRefined } from './linear-solve';

export interface StaticSolution extends Reactions {
  displacement: Float64Array;
  others: Float64Array[];
  /** f · x, which is twice the stored energy. */
  work: number;
  roundOff: number;
}

const MECHANISMS = [
  'The plate can tip or lift as a rigid body in one way, like a door on its hinge. Clamp an edge, or add a support off the line of the others.',
  'The plate can move as a rigid body in two ways. Support an edge, or three points that are not in line.',
  'Nothing holds the plate, so it cannot carry a load. Support an edge, or three points that are not in line.',
];

export function requireSupport(rigidModes: number): void {
  if (rigidModes > 0) throw new PlateError('unsupported-plate', MECHANISMS[rigidModes - 1]);
}

/** `others` are loads whose deflections are wanted only roughly. */
export function solveStatic(plate: Discretisation, others: Float64Array[] = []): StaticSolution {
  requireSupport(plate.rigidModes);
  const loads = plate.loads();
  const factor = factorise(plate.symbolic, [{ matrix: plate.stiffness, scale: 1 }]);
  const { x, roundOff } = solveRefined((vector) => plate.applyStiffness([vector])[0], factor, loads.vector, 1e-9);
  return {
    displacement: x,
    others: factor.solveMany(others),
    work: dot(x, loads.vector),
    roundOff,
    ...loads.reactions(x),
  };
}
