/** Several deflected shapes watched together, as the load cases of a static analysis or the steps of a nonlinear one are. */

import type { System } from '../../fem/assembly/system';
import { unitPressure } from '../../physics/loads';
import type { Indicators } from '../errors/indicators';
import { mapErrors } from '../estimate';
import { type Errors, largestErrors, type Outcome, type Reading, type Report } from '../goal';
import { ShapeWatch } from './deflection';

/** A plate that only sinks into its springs has no strain energy to measure against; this share of theirs stands in. */
const SPRING_SHARE = 1e-6;

/** The largest error of the deflection against its mean. */
const PEAK_TO_MEAN = 3;

/** The load of the dual solution; none where the plate is evenly loaded, and so its own dual. */
export function dualLoads(system: System): Float64Array[] {
  const even = (system.problem.model.loads ?? []).every(
    (load) => load.type === 'self-weight' || (load.type === 'pressure' && !load.over && typeof load.value === 'number'),
  );
  return even ? [] : [unitPressure(system)];
}

/** `works` has f·x for each shape. A solution after them is the dual. */
export function measureShapes({ fields, measure }: Outcome, works: number[]): Indicators {
  const { area, frame } = fields.problem.domain;
  const weights = works.map((work, k) => 1 / (Math.max(fields.recovered.energies[k], SPRING_SHARE * work) || Infinity));
  if (fields.recovered.count === works.length) return measure(weights);
  const dualWeights = works.map(
    (_, k) => PEAK_TO_MEAN / (area * frame.size ** 2 * Math.abs(fields.state(k).peak().w) || Infinity),
  );
  return measure(weights, { solution: works.length, weights: dualWeights });
}

export interface ShapesReading extends Reading {
  watches: ShapeWatch[];
}

export function readShapes(
  outcome: Outcome,
  works: number[],
  report: (watches: ShapeWatch[], errors?: Errors) => Report,
): ShapesReading {
  const indicators = measureShapes(outcome, works);
  const watches = works.map(
    (_, k) => new ShapeWatch(outcome, indicators, k, outcome.fields.problem.model.probes ?? []),
  );
  const predicted = largestErrors(watches.map((watch) => watch.predicted));
  return {
    watches,
    indicators,
    predicted,
    changeFrom: (previous) =>
      largestErrors(watches.slice(0, previous.watches.length).map((watch, k) => watch.changeFrom(previous.watches[k]))),
    demands: (reductions) =>
      watches.flatMap((watch) =>
        watch.demands(
          mapErrors(
            reductions,
            (reduction, name) => (reduction * (watch.predicted[name] ?? 0)) / (predicted[name] || 1),
          ),
        ),
      ),
    report: (errors) => report(watches, errors),
  };
}
