import { factorise } from '../../../numerics/sparse';
import { solveRefined } from '../../analyses/linear-solve';
import type { DiscreteBeam } from '../discretise';
import { requireBeamSupport } from '../problem';
import { jumpWarnings, peakOf, readProbes, stateMaker } from '../states';
import { type Goal, stateErrors, valueErrors, worstErrors } from './goal';

export function deflect(beam: DiscreteBeam, load: Float64Array): { x: Float64Array; roundOff: number } {
  const factor = factorise(beam.symbolic, [{ matrix: beam.stiffness, scale: 1 }]);
  return solveRefined((x) => beam.applyStiffness([x])[0], factor, load, 1e-13);
}

export const staticGoal: Goal = {
  waves: 1,
  mostUnknowns: 20_000,
  solve(beam) {
    requireBeamSupport(beam.rigidModes);
    const { vector, reactions } = beam.loads();
    const { x, roundOff } = deflect(beam, vector);
    const states = [stateMaker(beam)(x)];
    return {
      states,
      values: [],
      steering: [x],
      errorsAgainst: (previous) =>
        worstErrors([stateErrors(beam, states, previous.states, 'everywhere'), valueErrors([], [], roundOff)]),
      report() {
        const { w, at } = peakOf(beam.space, states[0]);
        const probes = readProbes(beam.problem, states[0]);
        return {
          result: { probes, maxDeflection: w, maxDeflectionAt: [at], ...reactions(x) },
          warnings: jumpWarnings(beam.problem),
        };
      },
    };
  },
};
