/** Transient and harmonic response, by the modal superposition that plates use. */
import { PlateError } from '../../../model/failure';
import { addScaled } from '../../../numerics/vectors';
import {
  type Harmonic,
  harmonicExcitation,
  harmonicResponse,
  type Transient,
  transientExcitation,
} from '../../analyses/excitations';
import { superposeModes } from '../../analyses/superposition';
import { type BeamProblem, requireBeamSupport } from '../problem';
import type { BeamState } from '../solution';
import { jumpWarnings, readProbes, stateMaker } from '../states';
import { type Errors, type Goal, type Report, stateErrors, worstErrors } from './goal';

/** Passes are compared at the telling outputs and at up to this many more, evenly spaced. */
const SPACED_OUTPUTS = 200;

/** Truncation is judged in the mean square, and the largest error is several times that. */
const DEFLECTION_SHARE = 0.05;

function report(problem: BeamProblem, analysis: Transient | Harmonic, states: BeamState[]): Report {
  if (analysis.type === 'transient') {
    const history = analysis.times.map((time, i) => ({ time, probes: readProbes(problem, states[i]) }));
    return { result: { history }, warnings: jumpWarnings(problem) };
  }
  const response = analysis.frequencies.map((frequency, i) =>
    harmonicResponse(frequency, states[2 * i](problem.probes).w, states[2 * i + 1](problem.probes).w),
  );
  return { result: { response }, warnings: [] };
}

function wavesAt({ massPerLength, EI, length }: BeamProblem, frequencies: number[]): number {
  const omega = 2 * Math.PI * frequencies.reduce((most, frequency) => Math.max(most, frequency), 0);
  return (length * ((massPerLength * omega ** 2) / EI) ** 0.25) / Math.PI;
}

export function dynamicGoal(problem: BeamProblem, analysis: Transient | Harmonic): Goal {
  const { tolerance, probes, model } = problem;
  const transient = analysis.type === 'transient';
  const count = transient ? analysis.times.length : 2 * analysis.frequencies.length;
  return {
    waves: transient ? 8 : Math.min(4 + wavesAt(problem, analysis.frequencies), 300),
    mostUnknowns: transient ? 700 : 2000,
    solve(beam) {
      if (!transient && analysis.frequencies.includes(0)) requireBeamSupport(beam.rigidModes);
      const excitation = transient
        ? transientExcitation(beam, model.loads ?? [], analysis)
        : harmonicExcitation(beam, analysis);
      const { basis, outputs, truncated, telling } = superposeModes(beam, excitation, count, {
        deflection: DEFLECTION_SHARE * tolerance,
        strain: transient && probes.length === 0 ? Infinity : DEFLECTION_SHARE * tolerance,
      });
      if (outputs.some((output) => !output.every(Number.isFinite))) {
        const message = 'The response grows without bound, as at a resonance with no damping. Add damping.';
        throw new PlateError('no-convergence', message, { path: 'analysis.damping' });
      }
      const makeState = stateMaker(beam);
      const stateOf =
        (weights: Float64Array): BeamState =>
        (places) =>
          makeState(
            basis.reduce((sum, vector, k) => addScaled(sum, weights[k], vector), new Float64Array(beam.space.size)),
          )(places);
      const states = outputs.map(stateOf);
      const spaced = Array.from({ length: SPACED_OUTPUTS }, (_, k) => Math.floor((k * count) / SPACED_OUTPUTS));
      const compared = [...new Set([...telling, ...spaced])];
      // All times share one scale, and each frequency has its own.
      const groups = transient ? [compared] : [...new Set(compared.map((i) => i & ~1))].map((i) => [i, i + 1]);
      const errorsFrom = (other: (output: number) => BeamState): Errors[] =>
        groups.map((group) =>
          stateErrors(
            beam,
            group.map((output) => states[output]),
            group.map(other),
            transient ? 'probes' : 'nowhere',
          ),
        );
      return {
        states,
        values: [],
        steering: [],
        limit: 'more modes take part than can be superposed; damping, or a load that starts gently, excites fewer',
        errorsAgainst: (previous) =>
          worstErrors([
            ...errorsFrom((output) => previous.states[output]),
            ...errorsFrom((output) => stateOf(truncated[output])),
          ]),
        report: () => report(problem, analysis, states),
      };
    },
  };
}
