/** What the errors of a few outputs and of the critical modes ask of a plate's mesh. They are its solutions, in that order. */
import { largestMagnitude } from '../../../numerics/vectors';
import type { Indicators } from '../../adapt/errors/indicators';
import { demandFor, localErrors } from '../../adapt/errors/local-errors';
import { findScales } from '../../adapt/errors/scales';
import type { Outcome } from '../../adapt/goal';
import type { Demand } from '../../adapt/plan/refine';
import { MOMENTS } from '../../adapt/quantity';
import type { HpFields } from '../../fem/fields/hp-fields';
import type { Superposition } from './superposition';

/** The error in a triangle is that of a smooth wave, which a degree cuts by more than its modes so far suggest. Empirical. */
const WAVE_DECAY = 0.06;

/** For each steering output, the largest energy among those that share its scale. */
export function energyScales({ fields }: Outcome, steering: number[], { groupOf }: Superposition): number[] {
  const { energies } = fields.recovered;
  return steering.map(
    (output) =>
      Math.max(...steering.map((other, k) => (groupOf(other) === groupOf(output) ? energies[k] : 0))) || Infinity,
  );
}

export function measureResponse({ measure }: Outcome, scales: number[], { critical }: Superposition): Indicators {
  const ofOutputs = scales.map((scale) => 1 / scale);
  const ofModes = critical.map(({ omega, sensitivity }) => (omega > 0 ? sensitivity / (2 * omega ** 2) : 0));
  // However far its phase drifts, a mode can be wrong by no more than twice its amplitude.
  const { totals } = measure([...ofOutputs, ...ofModes]);
  const capped = ofModes.map(
    (weight, k) => weight * Math.min(1, (2 * critical[k].amplitude) / (totals[scales.length + k] || 1)),
  );
  const indicators = measure([...ofOutputs, ...capped]);
  for (const cell of indicators.cells) if (cell.vertex < 0) cell.decay = Math.min(cell.decay, WAVE_DECAY);
  return indicators;
}

const MOST_REDUCTION = 30;

/** An initial shape may hold the largest stress and be gone by the first time listed, so its moments are aimed at. */
export function initialDemands(shape: HpFields, { cells }: Indicators): Demand[] {
  const scale = findScales(shape, 0, [], Math.abs(shape.state(0).peak().w)).moment;
  return cells.flatMap((cell) => {
    const error = largestMagnitude(cell.elements.map((element) => localErrors(shape, cell, element, 0).moment));
    const reduction = error / (scale * MOMENTS.allowance * shape.problem.tolerance);
    return cell.vertex < 0 && reduction > 1 ? [demandFor(cell, 'moment', Math.min(reduction, MOST_REDUCTION))] : [];
  });
}
