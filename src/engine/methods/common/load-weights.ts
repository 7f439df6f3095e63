/** Load cases and combinations for a linear method that solves one vector of forces for each state. */

import { loadingFactors } from '../../../model/combinations';
import { loadCases } from '../../../model/load-cases';
import type { Model } from '../../../model/types';
import { addScaled } from '../../../numerics/vectors';
import type { Problem } from '../../problem/problem';
import type { Term } from '../../problem/terms/term';
import type { LoadingResult, Result } from '../../result';

/** For each state, the sum of the vectors of the loads times their factors. */
export function weightedForces(
  { model, loads }: Problem,
  length: number,
  forcesOf: (load: Term) => Float64Array,
): Float64Array[] {
  const each = loads.map(forcesOf);
  return loadingFactors(model).map((weights) =>
    each.reduce((sum, own, k) => addScaled(sum, weights[loads[k].index], own), new Float64Array(length)),
  );
}

/** From one summary for each row of `loadingFactors`. */
export function weightedResults(model: Model, [total, ...rest]: Omit<LoadingResult, 'name'>[]): Partial<Result> {
  const names = loadCases(model);
  const { combinations = [] } = model;
  return {
    ...total,
    ...(names.length > 0 && { cases: names.map((name, k) => ({ name, ...rest[k] })) }),
    ...(combinations.length > 0 && {
      combinations: combinations.map(({ name }, k) => ({ name, ...rest[names.length + k] })),
    }),
  };
}
