/** Newton's method on the deflection alone, with the exact Jacobian at every iteration. */
import { LuFactor } from '../../../../numerics/lu';
import { followPath, type Path } from '../../../../numerics/nonlinear/continuation';
import type { Equations } from '../../../../numerics/nonlinear/newton';
import type { Steps } from '../../../../numerics/nonlinear/steps';
import { addScaled, largestMagnitude } from '../../../../numerics/vectors';
import type { VonKarman } from './equations';

/** Of the last correction against the deflection. What is left is about its square. */
const SETTLED = 1e-7;

/** `steps` increments lead to the largest factor, and one that fails is halved. */
export function followLoad(plate: VonKarman, load: Float64Array, factors: number[], steps: number): Steps<Path> {
  const equations: Equations = {
    mostJacobians: 40,
    linearise(w, factor, last) {
      const { value, jacobian } = plate.pressure(w);
      const step = new LuFactor(jacobian()).solve(addScaled(value, -factor, load));
      const size = largestMagnitude(step);
      // A correction that grows may end on a root of the grid that is none of the plate.
      return size < last ? { step, size, settled: size <= SETTLED * largestMagnitude(w) } : null;
    },
  };
  return followPath(equations, new Float64Array(load.length), factors, { fewest: steps, mostHalvings: 12 });
}
