/** Transient and harmonic response, by the modal superposition that plates use. */

import type { BeamPoint } from '../../../model/beam-types';
import { addScaled } from '../../../numerics/vectors';
import { type Errors, largestErrors, ofAnswer } from '../../adapt/quantity';
import { excitationOf, type Harmonic, type Transient } from '../../analyses/dynamics/excitations';
import { gravityAssumptions } from '../../analyses/dynamics/gravity';
import { crestChange, largestAnywhere, largestAtProbes, resonanceWarnings } from '../../analyses/dynamics/largest';
import { type Superposition, superposeModes } from '../../analyses/dynamics/superposition';
import { harmonicResponse } from '../../analyses/harmonic/response';
import type { Vector3 } from '../../mechanics/symmetric3';
import { type BeamProblem, requireBeamSupport } from '../problem';
import type { BeamState, MomentPeak } from '../solution';
import { jumpWarnings, peakOf, readProbes, stateMaker } from '../states';
import { type Goal, type Report, stateErrors } from './goal';

/** Passes are compared at the telling outputs and at up to this many more, evenly spaced. */
const SPACED_OUTPUTS = 200;

/** Truncation is judged in the mean square, and the largest error is several times that. */
const DEFLECTION_SHARE = 0.05;

/** This many places along the beam are watched for its largest motion, besides its probes. */
const SAMPLES = 97;

function listedResult(problem: BeamProblem, analysis: Transient | Harmonic, states: BeamState[]): Report {
  if (analysis.type === 'transient') {
    const history = analysis.times.map((time, i) => ({ time, probes: readProbes(problem, states[i]) }));
    return { result: { history }, warnings: jumpWarnings(problem) };
  }
  const response = analysis.frequencies.map((frequency, i) =>
    harmonicResponse(frequency, states[2 * i](problem.probes).w, states[2 * i + 1](problem.probes).w),
  );
  return { result: { response }, warnings: [] };
}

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

function wavesAt({ massPerLength, EI, length }: BeamProblem, frequencies: number[]): number {
  const omega = 2 * Math.PI * frequencies.reduce((most, frequency) => Math.max(most, frequency), 0);
  return (length * ((massPerLength * omega ** 2) / EI) ** 0.25) / Math.PI;
}

export function dynamicGoal(problem: BeamProblem, analysis: Transient | Harmonic): Goal {
  const { tolerance, probes, model } = problem;
  const transient = analysis.type === 'transient';
  const { loads = [], length } = model;
  const watched = Float64Array.from([
    ...probes,
    ...Array.from({ length: SAMPLES }, (_, i) => length * (i / (SAMPLES - 1))),
  ]);
  return {
    waves: transient ? 8 : Math.min(4 + wavesAt(problem, analysis.frequencies), 300),
    mostUnknowns: transient ? 700 : 2000,
    solve(beam) {
      if (!transient && analysis.frequencies.includes(0)) requireBeamSupport(beam.rigidModes);
      const makeState = stateMaker(beam);
      const response = superposeModes(
        beam,
        excitationOf(beam, loads, analysis),
        { probes: probes.length, deflections: (vectors) => vectors.map((vector) => makeState(vector)(watched).w) },
        {
          deflection: DEFLECTION_SHARE * tolerance,
          strain: transient && probes.length === 0 ? Infinity : DEFLECTION_SHARE * tolerance,
        },
      );
      const { basis, outputs, truncated, telling, listed, crests, groupOf } = response;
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
      const spaced = Array.from({ length: SPACED_OUTPUTS }, (_, k) => Math.floor((k * listed) / SPACED_OUTPUTS));
      const chosen = [...telling.filter((output) => output < listed), ...spaced];
      const compared = [...new Set(transient ? chosen : chosen.flatMap((output) => [output, output ^ 1]))];
      const crested = Array.from({ length: all.length - listed }, (_, k) => listed + k);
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
            ...errorsFrom([...compared, ...crested], (output) => stateOf(truncated[output])),
            ofAnswer(Math.max(response.doubt, crestChange(crests, previous.crests ?? crests))),
          ]),
        report() {
          const { result, warnings } = listedResult(problem, analysis, states);
          const { largest, weights } = largestAnywhere<BeamPoint>(analysis, response, {
            watched: (point) => [watched[point]],
            deflectionsAt: (at) => Float64Array.from(basis, (vector) => makeState(vector)(Float64Array.from(at)).w[0]),
            peakOf(own) {
              const { w, at } = peakOf(beam.space, sumOf(own));
              return { w, at: [at] };
            },
          });
          return {
            result: {
              assumptions: gravityAssumptions(loads, transient, beam.rigidModes > 0),
              largest: largestAtProbes(analysis, crests, result),
              largestAnywhere: largest,
              ...result,
            },
            warnings: [...warnings, ...resonanceWarnings(largest)],
            largestState: weights && sumOf(weights),
            largestMoments: () => momentPeaks(problem, response, basis.map(makeState)),
          };
        },
      };
    },
  };
}
