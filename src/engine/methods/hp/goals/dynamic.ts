/** Transient and harmonic response. The mesh is steered by a few telling outputs and by the modes that matter most. */
import { PlateError } from '../../../../model/failure';
import { combinations, largestMagnitude } from '../../../../numerics/vectors';
import {
  type Harmonic,
  harmonicExcitation,
  harmonicResponse,
  type Transient,
  transientExcitation,
} from '../../../analyses/excitations';
import { probeWarnings, readProbes, toPoints } from '../../../analyses/probes';
import { superposer, withForces } from '../../../analyses/states';
import { requireSupport } from '../../../analyses/static';
import { type Superposition, superposeModes } from '../../../analyses/superposition';
import type { PlateState } from '../../../solution';
import type { Indicators } from '../adaptive/indicators';
import type { HpFields } from '../fields/hp-fields';
import { toModel } from '../problem';
import { type Errors, type Goal, largestErrors, type Outcome, onlyError, type Reading, type Report } from './goal';
import { COMPARED, ShapeWatch } from './shape-watch';

/** Passes are compared at the telling outputs and at this many more, evenly spaced. */
const SPACED_OUTPUTS = 24;

/** Truncation is judged in the mean square, and the largest error is several times that. */
const TRUNCATION_SHARE = { deflection: 0.05, strain: 1 };

interface DynamicReading extends Reading {
  states: PlateState[];
}

/** The outputs that share a scale with each of the given ones: all times, or the two of a frequency. */
function withPartners(analysis: Transient | Harmonic, outputs: number[]): number[] {
  return [...new Set(analysis.type === 'harmonic' ? outputs.flatMap((output) => [output, output ^ 1]) : outputs)];
}

function measureResponse(
  { fields, measure }: Outcome,
  analysis: Transient | Harmonic,
  steering: number[],
  { critical }: Superposition,
): Indicators {
  const { energies } = fields.recovered;
  const ofOutputs = steering.map((output) => {
    const peers = steering.flatMap((other, k) =>
      analysis.type === 'transient' || other >> 1 === output >> 1 ? [energies[k]] : [],
    );
    return 1 / (Math.max(...peers) || Infinity);
  });
  const ofModes = critical.map(({ omega, sensitivity }) => (omega > 0 ? sensitivity / (2 * omega ** 2) : 0));
  // However far its phase drifts, a mode can be wrong by no more than twice its amplitude.
  const { totals } = measure([...ofOutputs, ...ofModes]);
  const capped = ofModes.map(
    (weight, k) => weight * Math.min(1, (2 * critical[k].amplitude) / (totals[steering.length + k] || 1)),
  );
  return measure([...ofOutputs, ...capped]);
}

function report({ fields, plate }: Outcome, analysis: Transient | Harmonic, states: PlateState[]): Report {
  const points = toPoints(fields.problem.model.probes ?? []);
  if (analysis.type === 'harmonic') {
    const response = analysis.frequencies.map((frequency, i) =>
      harmonicResponse(frequency, states[2 * i].deflection(points), states[2 * i + 1].deflection(points)),
    );
    return { result: { response }, warnings: [], states };
  }
  const history = analysis.times.map((time, i) => ({ time, probes: readProbes(plate, states[i], points) }));
  return { result: { history }, warnings: probeWarnings(plate, history[0].probes), states };
}

function readResponse(
  outcome: Outcome,
  analysis: Transient | Harmonic,
  response: Superposition,
  steering: number[],
): DynamicReading {
  const { fields, plate, background } = outcome;
  const { problem, mesh } = fields;
  const basis = outcome.basis as HpFields;
  const sum = superposer(
    response.basis.map((_, k) => basis.state(k)),
    (weights) => basis.peakOf(weights),
  );
  const stateOf = (weights: Float64Array): PlateState => withForces(sum(weights), background);
  const states = response.outputs.map(stateOf);
  const indicators = measureResponse(outcome, analysis, steering, response);
  const probes = problem.model.probes ?? [];
  const watch = new ShapeWatch(outcome, indicators, 0, analysis.type === 'transient' ? probes : []);

  const spaced = Array.from({ length: SPACED_OUTPUTS }, (_, k) => Math.floor((k * states.length) / SPACED_OUTPUTS));
  const compared = withPartners(analysis, [...steering, ...spaced]);
  const points = toPoints([
    ...probes,
    ...mesh.maps.flatMap((map) => COMPARED.map((at) => toModel(problem, map.position(at)))),
  ]);
  const probePoints = toPoints(analysis.type === 'transient' ? probes : []);
  const sizeOf = (output: number): number => largestMagnitude(states[output].deflection(points));
  const changeFrom = (other: (output: number) => PlateState): Errors =>
    largestErrors(
      compared.map((output) => {
        const before = other(output).deflection(points);
        const scale =
          analysis.type === 'transient' ? sizeOf(steering[0]) : Math.max(sizeOf(output), sizeOf(output ^ 1));
        const change = largestMagnitude(states[output].deflection(points).map((w, i) => w - before[i]));
        const atProbes = watch.atProbes.change(
          readProbes(plate, states[output], probePoints),
          readProbes(plate, other(output), probePoints),
        );
        return { ...onlyError(change / (scale || 1)), ...atProbes };
      }),
    );

  return {
    states,
    indicators,
    predicted: watch.predicted,
    truncation: changeFrom((output) => stateOf(response.truncated[output])),
    changeFrom: (previous) => changeFrom((output) => previous.states[output]),
    demands: (reductions) => watch.demands(reductions),
    report: () => report(outcome, analysis, states),
  };
}

export function dynamicGoal(analysis: Transient | Harmonic, tolerance: number): Goal {
  return {
    modes: 10,
    solve({ plate, system: { problem, space } }, rough) {
      const { loads = [], probes = [] } = problem.model;
      if (analysis.type === 'harmonic' && analysis.frequencies.includes(0)) requireSupport(plate.rigidModes);
      const excitation =
        analysis.type === 'transient'
          ? transientExcitation(plate, loads, analysis)
          : harmonicExcitation(plate, analysis);
      const count = analysis.type === 'transient' ? analysis.times.length : 2 * analysis.frequencies.length;
      const wanted = tolerance * (rough ? 3 : 1);
      const strain = analysis.type === 'transient' && probes.length > 0 ? TRUNCATION_SHARE.strain * wanted : Infinity;
      const response = superposeModes(plate, excitation, count, {
        deflection: TRUNCATION_SHARE.deflection * wanted,
        strain,
      });
      if (response.outputs.some((output) => !output.every(Number.isFinite))) {
        throw new PlateError(
          'no-convergence',
          'The response grows without bound, as at a resonance with no damping. Add damping.',
          { path: 'analysis.damping' },
        );
      }
      const steering = withPartners(analysis, response.telling);
      const weights = [
        ...steering.map((output) => response.outputs[output]),
        ...response.critical.map(({ shape }) => shape),
      ];
      const atRest = response.basis.length === 0;
      return {
        vectors: atRest
          ? weights.map(() => new Float64Array(space.size))
          : combinations(Float64Array.from(weights.flatMap((row) => [...row])), response.basis),
        basis: response.basis,
        roundOff: 0,
        read: (outcome) => readResponse(outcome, analysis, response, steering),
      };
    },
  };
}
