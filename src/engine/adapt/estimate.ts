/**
 * How accurate a pass of the general engine is. The change from the pass before measures that pass's error; the
 * indicators say by what factor r the new one is better, which leaves change · r / (1 − r) (Richardson 1911). The
 * indicators alone also give a floor, which covers the parts of the mesh that did not change.
 */
import type { Demand } from './plan/refine';
import { type Errors, largestErrors, mapErrors, type Quantity } from './quantity';

/** A quantity as one pass finds it. A pass may have several of one quantity, as it has a deflection for each loading. */
export interface Measure<Found = unknown> {
  quantity: Quantity;
  found: Found;
  /** The relative error that the indicators predict. */
  predicted: number;
  /** The relative error that the pass before turns out to have had, if this one is taken for exact. */
  changeFrom(before: Found): number;
  /** What it takes to cut the predicted error by a factor. */
  demands(reduction: number): Demand[];
}

/** The least gain that a finer mesh is credited with. Empirical. */
const WORST_RATIO = 0.6;

export function predictedErrors(measures: Measure[]): Errors {
  return largestErrors([measures.map(({ quantity, predicted }) => [quantity, predicted])]);
}

/** The measures of a quantity are paired in their order. One that the pass before lacks is not compared. */
function changeOf(quantity: Quantity, measures: Measure[], previous: Measure[]): number {
  const [now, before] = [measures, previous].map((all) => all.filter((own) => own.quantity === quantity));
  return now.slice(0, before.length).reduce((most, own, k) => Math.max(most, own.changeFrom(before[k].found)), 0);
}

/** Against an allowance. An error this far below it is no longer the one that the mesh was made for, so only the change tells it. */
const UNSTEERED = 0.05;

/** `checked` is the estimate of the pass before, if that was checked in its turn. */
export function estimateErrors(measures: Measure[], previous: Measure[] = [], checked?: Errors, tolerance = 0): Errors {
  const before = predictedErrors(previous);
  return mapErrors(predictedErrors(measures), (own, quantity) => {
    const { safety, bestRatio } = quantity;
    const gained = own / (before.get(quantity) ?? 0);
    const ratio = gained < WORST_RATIO ? Math.max(gained, bestRatio) : WORST_RATIO;
    const change = changeOf(quantity, measures, previous);
    // A change within the last estimate bears that out, and a finer mesh is no worse.
    const earlier = checked?.get(quantity) ?? 0;
    return Math.max(
      Math.min((safety.change * change * ratio) / (1 - ratio), change <= earlier ? earlier : Infinity),
      safety.indicators * own,
      Math.min(change, UNSTEERED * quantity.allowance * tolerance),
    );
  });
}

/** What it takes to cut the largest error of each quantity by its factor, and the others down to the same level. */
export function demandsOf(measures: Measure[], reductions: Errors): Demand[] {
  const largest = predictedErrors(measures);
  return measures.flatMap((own) =>
    own.demands(((reductions.get(own.quantity) ?? 0) * own.predicted) / (largest.get(own.quantity) || 1)),
  );
}
