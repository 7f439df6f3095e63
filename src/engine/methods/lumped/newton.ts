/** Newton's corrections of the lumped plate, with a line search on the potential energy. */

import { PlateError } from '../../../model/failure';
import type { Equations } from '../../../numerics/nonlinear/newton';
import { addScaled, dot } from '../../../numerics/vectors';
import type { LumpedPlate } from './plate';

const MOST_ITERATIONS = 80;
const MOST_HALVINGS = 60;
/**
 * The work of a correction against that of the load. Below the first, the energy is too flat to search. Below
 * the second, the error that the correction leaves is about as small.
 */
const [NEAR, CONVERGED] = [1e-9, 1e-11];

/** A correction that lowers the energy, and whether the true tangent gave it. */
function descend(
  plate: LumpedPlate,
  from: Float64Array,
  load: Float64Array,
): { step: Float64Array; work: number; stable: boolean } {
  const attempt = (stable: boolean): ReturnType<typeof descend> => {
    const [{ displacement, residual }] = plate.correct(from, [load], stable);
    return { step: displacement, work: dot(displacement, residual), stable };
  };
  try {
    return attempt(true);
  } catch (error) {
    // On the way to equilibrium, compression can make the true tangent indefinite.
    if (!(error instanceof PlateError)) throw error;
    return attempt(false);
  }
}

/** Only a stable equilibrium is a root. */
export function equilibrium(plate: LumpedPlate, unitLoad: Float64Array): Equations {
  return {
    mostJacobians: MOST_ITERATIONS,
    linearise(displacement, factor) {
      const load = unitLoad.map((force) => factor * force);
      const { step, work, stable } = descend(plate, displacement, load);
      const scale = Math.abs(dot(displacement, load));
      const settled = work <= CONVERGED * scale;
      if (settled && !stable) return null;
      const moved = (share: number): Float64Array => addScaled(displacement.slice(), share, step);
      const search = (): Float64Array | null => {
        const before = plate.potential(displacement, load);
        for (let share = 1; share >= 2 ** -MOST_HALVINGS; share /= 2)
          if (plate.potential(moved(share), load) <= before - 1e-4 * share * work) return moved(share);
        return null;
      };
      return { step: step.map((entry) => -entry), size: work, settled, move: work > NEAR * scale ? search : undefined };
    },
  };
}
