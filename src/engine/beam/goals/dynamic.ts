/** Transient and harmonic response, by the modal superposition that plates use. */

import { range } from 'es-toolkit';
import type { BeamPoint } from '../../../model/beam-types';
import { addScaled, transposed } from '../../../numerics/vectors';
import { type Errors, largestErrors, ofAnswer } from '../../adapt/quantity';
import { gravityAssumptions } from '../../analyses/dynamics/gravity';
import { crestChange, withPeaks } from '../../analyses/dynamics/largest';
import { type Superposition, superposeModes } from '../../analyses/dynamics/superposition';
import { comparedOutputs, highestOmega, type Vibration } from '../../analyses/dynamics/vibration';
import type { Vector3 } from '../../mechanics/symmetric3';
import { type BeamProblem, requireBeamSupport } from '../problem';
import type { BeamProbeResult, BeamState, MomentPeak } from '../solution';
import { jumpWarnings, peakOf, readProbes, stateMaker } from '../states';
import { type Goal, stateErrors } from './goal';

/** Passes are compared at the telling outputs and at up to this many more, evenly spaced. */
const SPACED_OUTPUTS = 200;

/** Truncation is judged in the mean square, and the largest error is several times that. */
const DEFLECTION_SHARE = 0.05;

/** This many places along the beam are sampled for its largest motion, besides its probes. */
const SAMPLES = 97;

/** A moment peaks sharply only at an end or under a point load, and is level between the even places. */
function momentPeaks({ model }: BeamProblem, response: Superposition, shapes: BeamState[]): MomentPeak[] {
  const { loads = [], length } = model;
  const even = Array.from({ length: 2 * SAMPLES - 1 }, (_, i) => length * (i / (2 * SAMPLES - 2)));
  const places = Float64Array.from([...loads.flatMap((load) => (load.type === 'point' ? load.at : [])), ...even]);
  const moments = shapes.map((shape) => shape(places).M);
  const parts = Array.from(places, (_, i) => Float64Array.from(moments.flatMap((M) => [M[i], 0, 0])));
  const steady = parts.map((): Vector3 => [0, 0, 0]);
  return [1, -1].map((sign) => {
    const { value, point, when } = response.strongest({ parts, steady, size: ([M]) => Math.max(0, sign * M) });
    return { value: sign * value, x: places[point], when };
  });
}

function wavesAt({ massPerLength, EI, length }: BeamProblem, omega: number): number {
  return (length * ((massPerLength * omega ** 2) / EI) ** 0.25) / Math.PI;
}

export function dynamicGoal(problem: BeamProblem, vibration: Vibration): Goal {
  const { tolerance, probes, model } = problem;
  const transient = !vibration.paired;
  const { loads = [], length } = model;
  const sampled = Float64Array.from([
    ...probes,
    ...Array.from({ length: SAMPLES }, (_, i) => length * (i / (SAMPLES - 1))),
  ]);
  return {
    waves: transient ? 8 : Math.min(4 + wavesAt(problem, highestOmega(vibration)), 300),
    mostUnknowns: transient ? 700 : 2000,
    solve(beam) {
      if (vibration.frequencies.includes(0)) requireBeamSupport(beam.rigidModes);
      const makeState = stateMaker(beam);
      const response = superposeModes(
        beam,
        vibration.excite(beam, loads),
        {
          probes: probes.length,
          deflections: (vectors) =>
            transposed(
              vectors.map((vector) => makeState(vector)(sampled).w),
              sampled.length,
            ),
        },
        {
          deflection: DEFLECTION_SHARE * tolerance,
          strain: transient && probes.length === 0 ? Infinity : DEFLECTION_SHARE * tolerance,
        },
      );
      const { basis, outputs, truncated, listed, crests, groupOf } = response;
      const sumOf = (weights: Float64Array): BeamState =>
        makeState(
          basis.reduce((sum, vector, k) => addScaled(sum, weights[k], vector), new Float64Array(beam.space.size)),
        );
      // A long history keeps only its weights.
      const stateOf =
        (weights: Float64Array): BeamState =>
        (places) =>
          sumOf(weights)(places);
      const all = outputs.map(stateOf);
      const states = all.slice(0, listed);
      const compared = comparedOutputs(vibration, response, SPACED_OUTPUTS);
      const errorsFrom = (among: number[], other: (output: number) => BeamState): Errors[] =>
        [...new Set(among.map(groupOf))].map((number) => {
          const group = among.filter((output) => groupOf(output) === number);
          const own = group.map((output) => all[output]);
          return stateErrors(beam, own, group.map(other), transient && group[0] < listed ? 'probes' : 'nowhere');
        });
      return {
        states,
        crests,
        values: [],
        steering: [],
        limit: 'truncation',
        errorsAgainst: (previous) =>
          largestErrors([
            ...errorsFrom(compared, (output) => previous.states[output]),
            ...errorsFrom([...compared, ...range(listed, all.length)], (output) => stateOf(truncated[output])),
            ofAnswer(Math.max(response.doubt, crestChange(crests, previous.crests ?? crests))),
          ]),
        report() {
          const atListed = vibration.list(states, {
            deflections: (state) => state(probes).w,
            probes: (state) => readProbes(problem, state),
            warnings: () => jumpWarnings(problem),
          });
          const { result, warnings, weights } = withPeaks<BeamProbeResult, BeamPoint>(vibration, response, atListed, {
            sampled: (point) => [sampled[point]],
            deflectionsAt: (at) => Float64Array.from(basis, (vector) => makeState(vector)(Float64Array.from(at)).w[0]),
            peakOf(own) {
              const { w, at } = peakOf(beam.space, sumOf(own));
              return { w, at: [at] };
            },
          });
          return {
            result: { assumptions: gravityAssumptions(loads, transient, beam.rigidModes > 0), ...result },
            warnings,
            largestState: weights && sumOf(weights),
            largestMoments: () => momentPeaks(problem, response, basis.map(makeState)),
          };
        },
      };
    },
  };
}
