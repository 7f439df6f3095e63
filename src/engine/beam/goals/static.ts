import { largestMagnitude } from '../../../numerics/vectors';
import { REACTIONS } from '../../adapt/quantities/reactions';
import { largestErrors, ofAnswer } from '../../adapt/quantity';
import { solveRefined } from '../../fem/linear-solve';
import type { DiscreteBeam } from '../discretise';
import { requireBeamSupport } from '../problem';
import { jumpWarnings, peakOf, readProbes, stateMaker } from '../states';
import { type Goal, stateErrors } from './goal';

export function deflect(beam: DiscreteBeam, load: Float64Array): { x: Float64Array; roundOff: number } {
  return solveRefined((vectors) => beam.applyStiffness(vectors), beam.factor(), [load], 1e-13)[0];
}

/** A force is never said to be better than this share of the largest. */
const LEAST_ERROR = 1e-10;

export const staticGoal: Goal = {
  waves: 1,
  mostUnknowns: 20_000,
  solve(beam) {
    requireBeamSupport(beam.rigidModes);
    const { vector, reactions } = beam.loads();
    const { x, roundOff } = deflect(beam, vector);
    const states = [stateMaker(beam)(x)];
    const carried = reactions(x);
    const forces = carried.supports.map(({ force }) => force);
    // End moments alone leave the forces as round-off, which is no scale.
    const ends = Float64Array.of(0, beam.problem.length);
    const scale = largestMagnitude([
      ...forces,
      carried.load,
      largestMagnitude(states[0](ends).M) / beam.problem.length,
    ]);
    let margins: number[] = [];
    return {
      states,
      values: forces,
      steering: [x],
      errorsAgainst(previous) {
        const changes = forces.map((force, end) => Math.abs(force - previous.values[end]));
        margins = changes.map((change) => Math.max(change, LEAST_ERROR * scale));
        const own = new Map(ofAnswer(roundOff)).set(REACTIONS, largestMagnitude(changes) / (scale || Infinity));
        return largestErrors([stateErrors(beam, states, previous.states, 'everywhere'), own]);
      },
      report() {
        const { w, at } = peakOf(beam.space, states[0]);
        const probes = readProbes(beam.problem, states[0]);
        const supports = carried.supports.map((own, end) => ({
          ...own,
          ...(end < margins.length && { error: margins[end] }),
        }));
        return {
          result: { probes, maxDeflection: w, maxDeflectionAt: [at], ...carried, supports },
          warnings: jumpWarnings(beam.problem),
        };
      },
    };
  },
};
