/** A plate's dynamic response. The mesh is steered by a few telling outputs and by the modes that matter most. */

import { range } from 'es-toolkit';
import { roughly } from '../../../model/format';
import type { Point } from '../../../model/types';
import { lazy, memoise } from '../../../numerics/memoise';
import { addScaled, combinations, largestMagnitude, projections } from '../../../numerics/vectors';
import { pointErrors } from '../../adapt/errors/point-errors';
import type { Measure } from '../../adapt/estimate';
import type { Goal, Outcome, Reading, Report } from '../../adapt/goal';
import { COMPARED, measureShape } from '../../adapt/quantities/deflection';
import { makeStrains } from '../../fem/assembly/element-matrices';
import { HpFields } from '../../fem/fields/hp-fields';
import { recover, recoverLazily } from '../../fem/fields/recovery';
import type { FineMesh } from '../../fem/mesh/fine-mesh';
import { probeWarnings, readProbes, toPoints } from '../../probes';
import { type Problem, toModel } from '../../problem/problem';
import type { ProbeResult } from '../../result';
import type { Motion, PlateState, PointError, Points, Solution } from '../../solution';
import { superposer, withForces } from '../../states';
import { requireSupport } from '../static/solve';
import type { Crest } from './crest';
import { gravityAssumptions } from './gravity';
import { crestChange, withPeaks } from './largest';
import { energyScales, initialDemands, measureResponse } from './steering';
import { type Superposition, superposeModes } from './superposition';
import { comparedOutputs, highestOmega, type Vibration, withPartners } from './vibration';
import { centreOf, plannedModes } from './waves';

/** Passes are compared at the telling outputs and at this many more, evenly spaced. */
const SPACED_OUTPUTS = 24;

/** Truncation is judged in the mean square, and the largest error is several times that. */
const TRUNCATION_SHARE = { deflection: 0.1, strain: 8 };

/** About this many points all over the plate are sampled for its largest motion, besides its probes and point loads. */
const SAMPLES = 120;

/** The same in every pass, so that their crests can be compared. */
function sampledPoints(problem: Problem, { maps }: FineMesh): Points {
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

/** A pass before its fields are read. */
interface Responded {
  vibration: Vibration;
  response: Superposition;
  steering: number[];
  /** The fields of the vectors that it superposes. */
  basis: HpFields;
  /** The fields of one sum of them, with its energies. */
  recoverSum(weights: Float64Array): HpFields;
  /** The weights of an initial deflection, in a first pass only: one that does not fit the supports would ask for ever more. */
  initial?: Float64Array;
  sampled: Points;
  assumptions: string[];
}

function readResponse(outcome: Outcome, responded: Responded): Reading {
  const { vibration, response, steering, basis, recoverSum, initial, sampled, assumptions } = responded;
  const { fields, plate, membraneState } = outcome;
  const { paired } = vibration;
  const { problem, mesh } = fields;
  const { listed, highest, crests, groupOf } = response;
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
  const judged = [...new Set([...compared, ...steering, ...range(listed, states.length)])];
  /** Of some outputs, at the compared points. */
  const deflectionsOf = (outputs: number[], from: HpFields, weights: Float64Array[]): Map<number, Float64Array> => {
    const chosen = outputs.map((output) => weights[output]);
    return new Map(projections(chosen, from.columnsAt(points)).map((own, k) => [outputs[k], own]));
  };
  const now = deflectionsOf(judged, basis, response.outputs);
  const sizeOf = (output: number): number => largestMagnitude(now.get(output) ?? []);
  const scaleOf = (output: number): number =>
    paired
      ? Math.max(sizeOf(output), sizeOf(output ^ 1))
      : sizeOf(
          steering.find((other) => groupOf(other) === groupOf(output) && (other < listed || other === highest)) ??
            output,
        );
  const deflectionChange = (others: Map<number, Float64Array>): number =>
    Math.max(
      ...[...others].map(
        ([output, other]) =>
          largestMagnitude(addScaled(other, -1, now.get(output) as Float64Array)) / (scaleOf(output) || 1),
      ),
    );
  const probesAt = memoise((output) => readProbes(plate, states[output], probePoints));
  const truncated = response.truncated.map(stateOf);
  const largest = (outputs: number[], change: (output: number) => number): number =>
    Math.max(0, ...outputs.map(change));

  // The indicators of the first output steer each quantity, and passes are compared at many.
  const deflection: Measure<{ basis: HpFields; outputs: Float64Array[]; crests: Crest[] }> = {
    ...shape.deflection,
    found: { basis, outputs: response.outputs, crests },
    demands: (reduction) => [
      ...shape.deflection.demands(reduction),
      ...(initial ? initialDemands(recoverSum(initial), indicators) : []),
    ],
    changeFrom: (before) =>
      Math.max(
        deflectionChange(deflectionsOf(compared, before.basis, before.outputs)),
        crestChange(crests, before.crests),
      ),
  };
  const resultants = shape.resultants.map(({ between, ...own }) => {
    const differenceFrom = (others: PlateState[]): number =>
      largest(compared, (output) => between(probesAt(output), readProbes(plate, others[output], probePoints)));
    const truncation = differenceFrom(truncated);
    // Two bases differ by their truncation on any mesh, and that is counted by itself.
    const changeFrom = (others: PlateState[]): number => Math.max(0, differenceFrom(others) - truncation);
    return { ...own, found: states, truncation, changeFrom };
  });
  const ofHighest = highest ? [measureShape(outcome, indicators, steering.indexOf(highest), []).deflection] : [];
  const leftOut = deflectionChange(deflectionsOf(judged, basis, response.truncated));

  const motion: Motion = {
    shapes: vectors,
    steady: instantOf(new Float64Array(vectors.length)),
    strongest(gauge) {
      const { weights, ...instant } = response.strongest(gauge);
      const own = lazy(() => recoverSum(weights));
      const worstAt = (at: Points): PointError[] =>
        steering.reduce(
          (worst, _, solution) =>
            pointErrors(fields, indicators, solution, at).map(({ moment, shear, force }, i) => ({
              moment: Math.max(moment, worst[i].moment),
              shear: Math.max(shear, worst[i].shear),
              force: Math.max(force, worst[i].force),
            })),
          pointErrors(own(), indicators, 0, at),
        );
      return { ...instant, state: instantOf(weights), pointErrors: (_, at) => worstAt(at) };
    },
  };

  function report(): Report & Pick<Solution, 'largestState' | 'motion'> {
    const own = states.slice(0, listed);
    const atListed = vibration.list(own, {
      deflections: (state) => state.deflection(probePoints),
      probes: (state) => readProbes(plate, state, probePoints),
      warnings: (read) => probeWarnings(plate, read),
    });
    const { result, warnings, weights } = withPeaks<ProbeResult, Point>(vibration, response, atListed, {
      sampled: (point) => [sampled[2 * point], sampled[2 * point + 1]],
      deflectionsAt: (at) => basis.columnsAt(toPoints([at]))[0],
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
      ...resultants.map((own) => [own.quantity, own.truncation] as const),
    ]),
    report,
  };
}

export function dynamicGoal(problem: Problem, vibration: Vibration, tolerance: number): Goal {
  let fixed: Points | undefined;
  let enough = 0;
  return {
    modes: plannedModes(problem, vibration),
    lowerAim: 2.5,
    shear: { says: (change) => `shear changes the response by ${roughly(change)}`, omega: highestOmega(vibration) },
    solve({ plate, system }, rough) {
      const { space, mesh, zones } = system;
      const { loads = [], probes = [], analysis } = problem.model;
      if (vibration.frequencies.includes(0)) requireSupport(plate.rigidModes);
      fixed ??= sampledPoints(problem, mesh);
      const sampled = fixed;
      // The basis only grows, so its size tells which it is.
      let known: HpFields | undefined;
      const fieldsOf = (vectors: Float64Array[]): HpFields => {
        if (known?.recovered.columns !== vectors.length)
          known = new HpFields(problem, mesh, zones, recoverLazily(system, [...vectors]));
        return known;
      };
      const response = superposeModes(
        plate,
        { ...vibration.excite(plate, loads), centre: centreOf(problem, vibration) },
        { probes: probes.length, deflections: (vectors) => fieldsOf(vectors).columnsAt(sampled) },
        {
          deflection: TRUNCATION_SHARE.deflection * tolerance,
          strain: !vibration.paired && probes.length > 0 ? TRUNCATION_SHARE.strain * tolerance : Infinity,
        },
        enough,
      );
      ({ enough } = response);
      const basis = fieldsOf(response.basis);
      const steering = withPartners(vibration, response.telling);
      const weights = [
        ...steering.map((output) => response.outputs[output]),
        ...response.critical.map(({ shape }) => shape),
      ];
      const sumsOf = (all: Float64Array[]): Float64Array[] =>
        response.basis.length > 0
          ? combinations(Float64Array.from(all.flatMap((row) => [...row])), response.basis)
          : all.map(() => new Float64Array(space.size));
      // It is asked for once the pass has left the heap, and the strain matrices with it.
      const recoverSum = (own: Float64Array): HpFields =>
        new HpFields(
          problem,
          mesh,
          zones,
          recover({ ...system, strains: (e) => makeStrains(system, e) }, sumsOf([own])),
          basis,
        );
      const bent = rough && analysis?.type === 'transient' && analysis.initial?.deflection;
      const initial = bent ? response.shapeAt(0, new Float64Array()) : undefined;
      const assumptions = gravityAssumptions(loads, !vibration.paired, plate.rigidModes > 0);
      return {
        vectors: sumsOf(weights),
        roundOff: 0,
        read: (outcome) =>
          readResponse(outcome, { vibration, response, steering, basis, recoverSum, initial, sampled, assumptions }),
      };
    },
  };
}
