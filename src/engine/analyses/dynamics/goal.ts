/** A plate's dynamic response. The mesh is steered by a few telling outputs and by the modes that matter most. */

import { range } from 'es-toolkit';
import { roughly } from '../../../model/format';
import type { Point } from '../../../model/types';
import { memoise } from '../../../numerics/memoise';
import { addScaled, combinations, largestMagnitude } from '../../../numerics/vectors';
import type { Indicators } from '../../adapt/errors/indicators';
import { pointErrors } from '../../adapt/errors/point-errors';
import type { Measure } from '../../adapt/estimate';
import type { Goal, Outcome, Reading, Report } from '../../adapt/goal';
import { COMPARED, measureShape } from '../../adapt/quantities/deflection';
import { HpFields } from '../../fem/fields/hp-fields';
import { recover } from '../../fem/fields/recovery';
import type { FineMesh } from '../../fem/mesh/fine-mesh';
import { probeWarnings, readProbes, toPoints } from '../../probes';
import { type Problem, toModel } from '../../problem/problem';
import type { ProbeResult } from '../../result';
import type { Motion, PlateState, Points, Solution } from '../../solution';
import { superposer, withForces } from '../../states';
import { requireSupport } from '../static/solve';
import type { Crest } from './crest';
import { gravityAssumptions } from './gravity';
import { crestChange, withPeaks } from './largest';
import { type Superposition, superposeModes } from './superposition';
import { comparedOutputs, highestOmega, type Vibration, withPartners } from './vibration';

/** Passes are compared at the telling outputs and at this many more, evenly spaced. */
const SPACED_OUTPUTS = 24;

/** Truncation is judged in the mean square, and the largest error is several times that. */
const TRUNCATION_SHARE = { deflection: 0.05, strain: 1 };

/** About this many points all over the plate are watched for its largest motion, besides its probes and point loads. */
const SAMPLES = 120;

/** The same in every pass, so that their crests can be compared. */
function watchedPoints(problem: Problem, { maps }: FineMesh): Points {
  const order = Math.max(1, Math.round(Math.sqrt((2 * SAMPLES) / maps.length) - 1.5));
  const lattice = maps.flatMap((map) =>
    Array.from({ length: (order + 1) ** 2 }, (_, k) => [k % (order + 1), Math.floor(k / (order + 1))])
      .filter(([i, j]) => i + j <= order)
      .map(([i, j]) => toModel(problem, map.position([i / order, j / order, (order - i - j) / order])))
      .concat([toModel(problem, map.position(COMPARED[0]))]),
  );
  const distinct = [...new Map(lattice.map((at) => [`${at}`, at])).values()];
  const { probes = [] } = problem.model;
  const struck = problem.loads.flatMap(({ point }) => (point ? [point] : []));
  const thinned = (points: Point[]): Point[] =>
    points.filter((_, i) => i % Math.ceil(points.length / (3 * SAMPLES)) === 0);
  return toPoints([...probes, ...thinned(struck), ...thinned(distinct)]);
}

/** For each steering output, the largest energy among those that share its scale. */
function energyScales({ fields }: Outcome, steering: number[], { groupOf }: Superposition): number[] {
  const { energies } = fields.recovered;
  return steering.map(
    (output) =>
      Math.max(...steering.map((other, k) => (groupOf(other) === groupOf(output) ? energies[k] : 0))) || Infinity,
  );
}

function measureResponse({ measure }: Outcome, scales: number[], { critical }: Superposition): Indicators {
  const ofOutputs = scales.map((scale) => 1 / scale);
  const ofModes = critical.map(({ omega, sensitivity }) => (omega > 0 ? sensitivity / (2 * omega ** 2) : 0));
  // However far its phase drifts, a mode can be wrong by no more than twice its amplitude.
  const { totals } = measure([...ofOutputs, ...ofModes]);
  const capped = ofModes.map(
    (weight, k) => weight * Math.min(1, (2 * critical[k].amplitude) / (totals[scales.length + k] || 1)),
  );
  return measure([...ofOutputs, ...capped]);
}

/** A pass before its fields are read. */
interface Responded {
  vibration: Vibration;
  response: Superposition;
  steering: number[];
  watched: Points;
  assumptions: string[];
}

function readResponse(outcome: Outcome, { vibration, response, steering, watched, assumptions }: Responded): Reading {
  const { fields, plate, membraneState } = outcome;
  const { paired } = vibration;
  const { problem, mesh } = fields;
  const { listed, highest, crests, groupOf } = response;
  const basis = outcome.basis as HpFields;
  const vectors = response.basis.map((_, k) => basis.state(k));
  const sum = superposer(vectors, basis);
  // The two parts of a harmonic motion leave out the prestress, which an instant of it has.
  const instantOf = (weights: Float64Array): PlateState => withForces(sum(weights), membraneState);
  const stateOf = paired ? sum : instantOf;
  const states = response.outputs.map(stateOf);
  const scales = energyScales(outcome, steering, response);
  const indicators = measureResponse(outcome, scales, response);
  const probes = problem.model.probes ?? [];
  const shape = measureShape(outcome, indicators, 0, paired ? [] : probes);

  const compared = comparedOutputs(vibration, response, SPACED_OUTPUTS);
  const points = toPoints([
    ...probes,
    ...mesh.maps.flatMap((map) => COMPARED.map((at) => toModel(problem, map.position(at)))),
  ]);
  const probePoints = toPoints(probes);
  const sizeOf = (output: number): number => largestMagnitude(states[output].deflection(points));
  const scaleOf = (output: number): number =>
    paired
      ? Math.max(sizeOf(output), sizeOf(output ^ 1))
      : sizeOf(
          steering.find((other) => groupOf(other) === groupOf(output) && (other < listed || other === highest)) ??
            output,
        );
  const deflectionChange = (output: number, other: PlateState): number =>
    largestMagnitude(addScaled(states[output].deflection(points), -1, other.deflection(points))) /
    (scaleOf(output) || 1);
  const probesAt = memoise((output) => readProbes(plate, states[output], probePoints));
  const truncated = response.truncated.map(stateOf);
  const largest = (outputs: number[], change: (output: number) => number): number =>
    Math.max(0, ...outputs.map(change));

  // The indicators of the first output steer each quantity, and passes are compared at many.
  const deflection: Measure<{ states: PlateState[]; crests: Crest[] }> = {
    ...shape.deflection,
    found: { states, crests },
    changeFrom: (before) =>
      Math.max(
        largest(compared, (output) => deflectionChange(output, before.states[output])),
        crestChange(crests, before.crests),
      ),
  };
  const resultants = shape.resultants.map(
    ({ between, ...own }): Measure<PlateState[]> => ({
      ...own,
      found: states,
      changeFrom: (others) =>
        largest(compared, (output) => between(probesAt(output), readProbes(plate, others[output], probePoints))),
    }),
  );
  const ofHighest = highest ? [measureShape(outcome, indicators, steering.indexOf(highest), []).deflection] : [];
  const leftOut = largest([...compared, ...range(listed, states.length)], (output) =>
    deflectionChange(output, truncated[output]),
  );

  const motion: Motion = {
    shapes: vectors,
    steady: instantOf(new Float64Array(vectors.length)),
    strongest(gauge) {
      const { weights, ...instant } = response.strongest(gauge);
      return { ...instant, state: instantOf(weights) };
    },
    pointErrors: (_, at) =>
      steering
        .map((_, solution) => pointErrors(fields, indicators, solution, at))
        .reduce((worst, own) =>
          worst.map(({ moment, shear, force }, i) => ({
            moment: Math.max(moment, own[i].moment),
            shear: Math.max(shear, own[i].shear),
            force: Math.max(force, own[i].force),
          })),
        ),
  };

  function report(): Report & Pick<Solution, 'largestState' | 'motion'> {
    const own = states.slice(0, listed);
    const atListed = vibration.list(own, {
      deflections: (state) => state.deflection(probePoints),
      probes: (state) => readProbes(plate, state, probePoints),
      warnings: (read) => probeWarnings(plate, read),
    });
    const { result, warnings, weights } = withPeaks<ProbeResult, Point>(vibration, response, atListed, {
      watched: (point) => [watched[2 * point], watched[2 * point + 1]],
      deflectionsAt(at) {
        const point = toPoints([at]);
        return Float64Array.from(vectors, (vector) => vector.deflection(point)[0]);
      },
      peakOf: (mixture) => basis.peakOf(mixture),
    });
    return {
      states: own,
      result: { assumptions, ...result },
      warnings,
      ...(weights && { largestState: stateOf(weights), motion }),
    };
  }

  return {
    indicators,
    measures: [deflection, ...resultants, ...ofHighest.map((own) => ({ ...own, changeFrom: () => 0 }))],
    effectOf(solution, share) {
      if (solution < scales.length) return (share * fields.recovered.energies[solution]) / scales[solution];
      // The frequency falls by half the share, which shifts a resonance or makes a phase drift.
      const { amplitude, sensitivity } = response.critical[solution - scales.length];
      return Math.max(share * Math.min(1, amplitude), Math.min(2 * amplitude, (share * sensitivity) / 2));
    },
    truncation: new Map([
      [deflection.quantity, Math.max(leftOut, response.doubt)],
      ...resultants.map((own) => [own.quantity, own.changeFrom(truncated)] as const),
    ]),
    report,
  };
}

export function dynamicGoal(vibration: Vibration, tolerance: number): Goal {
  let fixed: Points | undefined;
  return {
    modes: 10,
    shear: { says: (change) => `shear changes the response by ${roughly(change)}`, omega: highestOmega(vibration) },
    solve({ plate, system }, rough) {
      const { problem, space, mesh, zones } = system;
      const { loads = [], probes = [] } = problem.model;
      if (vibration.frequencies.includes(0)) requireSupport(plate.rigidModes);
      fixed ??= watchedPoints(problem, mesh);
      const watched = fixed;
      const deflections = (vectors: Float64Array[]): Float64Array[] => {
        const fields = new HpFields(problem, mesh, zones, recover(system, vectors));
        return vectors.map((_, k) => fields.state(k).deflection(watched));
      };
      const wanted = tolerance * (rough ? 3 : 1);
      const response = superposeModes(
        plate,
        vibration.excite(plate, loads),
        { probes: probes.length, deflections },
        {
          deflection: TRUNCATION_SHARE.deflection * wanted,
          strain: !vibration.paired && probes.length > 0 ? TRUNCATION_SHARE.strain * wanted : Infinity,
        },
      );
      const steering = withPartners(vibration, response.telling);
      const weights = [
        ...steering.map((output) => response.outputs[output]),
        ...response.critical.map(({ shape }) => shape),
      ];
      const atRest = response.basis.length === 0;
      const assumptions = gravityAssumptions(loads, !vibration.paired, plate.rigidModes > 0);
      return {
        vectors: atRest
          ? weights.map(() => new Float64Array(space.size))
          : combinations(Float64Array.from(weights.flatMap((row) => [...row])), response.basis),
        basis: response.basis,
        roundOff: 0,
        read: (outcome) => readResponse(outcome, { vibration, response, steering, watched, assumptions }),
      };
    },
  };
}
