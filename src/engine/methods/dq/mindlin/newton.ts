/** Newton's method on all five fields, keeping each factored Jacobian for as long as it converges well. */
import { LuFactor } from '../../../../numerics/lu';
import { followPath, type Path } from '../../../../numerics/nonlinear/continuation';
import type { Correction, Equations } from '../../../../numerics/nonlinear/newton';
import type { Steps } from '../../../../numerics/nonlinear/steps';
import { addScaled, largestMagnitude } from '../../../../numerics/vectors';
import type { Collocation } from './collocation';
import { W } from './equations';

/** The last correction against the unknowns: at a factor that is reported, and on the way to one. */
const [TIGHT, LOOSE] = [1e-9, 1e-3];

/** A fresh Jacobian leaves only round-off of a correction this small. */
const ROUND_OFF = 1e-6;

/** `steps` increments lead to the largest factor, and one that fails is halved. */
export function followLoad(plate: Collocation, load: Float64Array, factors: number[], steps: number): Steps<Path> {
  /** The largest deflection, in thicknesses. */
  const sag = (unknowns: Float64Array): number => largestMagnitude(plate.fields(unknowns)[W]) / plate.units[W];

  function correct(unknowns: Float64Array, factor: number, jacobian: LuFactor, tight: number): Correction {
    const step = jacobian.solve(addScaled(plate.resistance(unknowns), -factor, load));
    const size = largestMagnitude(step);
    const settled = size <= (factors.includes(factor) ? tight : LOOSE) * largestMagnitude(unknowns);
    // The flat plate's stiffness overshoots by far under a heavy load, so the deflection may at most double.
    const overshoot = sag(step) / Math.max(1, sag(unknowns));
    const shortened = (): Float64Array => addScaled(unknowns.slice(), -1 / overshoot, step);
    return { step, size, settled, move: overshoot > 1 ? shortened : undefined };
  }

  const equations: Equations = {
    mostJacobians: 12,
    contraction: 0.6,
    linearise(unknowns, factor) {
      const jacobian = new LuFactor(plate.tangent(unknowns));
      const chord = (at: Float64Array, own: number): Correction | null => {
        const correction = correct(at, own, jacobian, TIGHT);
        return correction.move ? null : correction;
      };
      const fresh = correct(unknowns, factor, jacobian, ROUND_OFF);
      return fresh.move ? fresh : { ...fresh, chord };
    },
  };
  return followPath(equations, new Float64Array(load.length), factors, {
    fewest: steps,
    mostHalvings: 8,
    extrapolates: true,
  });
}
