/** Several deflected shapes measured together, as the load cases of a static analysis or the steps of a nonlinear one are. */

import type { System } from '../../fem/assembly/system';
import { unitPressure } from '../../physics/loads';
import type { Indicators } from '../errors/indicators';
import type { Outcome, Reading } from '../goal';
import { measureShape, type Shape } from './deflection';

/** A plate that only sinks into its springs has no strain energy to measure against; this share of theirs stands in. */
const SPRING_SHARE = 1e-6;

/** The largest error of the deflection against its mean. */
const PEAK_TO_MEAN = 3;

/** The load of the dual solution; none where the plate is evenly loaded, and so its own dual. */
export function dualLoads(system: System): Float64Array[] {
  const even = system.problem.loads.every(
    ({ acceleration, pressure, area }) => acceleration !== undefined || (!area && typeof pressure?.field === 'number'),
  );
  return even ? [] : [unitPressure(system)];
}

/** `works` has f·x for each shape. A solution after them is the dual. */
function indicatorsOf({ fields, measure }: Outcome, works: number[]): Indicators {
  const { area, frame } = fields.problem.domain;
  const weights = works.map((work, k) => 1 / (Math.max(fields.recovered.energies[k], SPRING_SHARE * work) || Infinity));
  if (fields.recovered.count === works.length) return measure(weights);
  const dualWeights = works.map(
    (_, k) => PEAK_TO_MEAN / (area * frame.size ** 2 * Math.abs(fields.state(k).peak().w) || Infinity),
  );
  return measure(weights, { solution: works.length, weights: dualWeights });
}

export function measureShapes(
  outcome: Outcome,
  works: number[],
): Pick<Reading, 'indicators' | 'measures'> & { shapes: Shape[] } {
  const indicators = indicatorsOf(outcome, works);
  const shapes = works.map((_, k) => measureShape(outcome, indicators, k, outcome.fields.problem.model.probes ?? []));
  return { shapes, indicators, measures: shapes.flatMap(({ deflection, resultants }) => [deflection, ...resultants]) };
}
