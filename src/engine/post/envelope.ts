/**
 * The greatest and least value of every field over the combinations or, where there are none, over all the loads together
 * and each case. Each field is bounded by itself, so the values at a point may come from different loadings.
 */
import type { FieldName } from '../field-names';
import { FIELD_NAMES, type SampledFields } from '../fields';
import type { Result } from '../result';

export type Side = 'max' | 'min';

/** The indices of the states that an envelope spans. Without load cases that is the one loading. */
export function envelopeStates({ cases = [], combinations = [] }: Pick<Result, 'cases' | 'combinations'>): number[] {
  if (combinations.length > 0) return combinations.map((_, k) => 1 + cases.length + k);
  return [0, ...cases.map((_, k) => 1 + k)];
}

/** One side of the envelope of several samplings of the same points. A NaN in any of them stays. */
export function boundOf(samples: SampledFields[], sideOf: (field: FieldName) => Side): SampledFields {
  const bound = (name: FieldName): Float64Array => {
    const pick = Math[sideOf(name)];
    return samples[0][name].map((first, i) => samples.reduce((most, fields) => pick(most, fields[name][i]), first));
  };
  return Object.fromEntries(FIELD_NAMES.map((name) => [name, bound(name)])) as SampledFields;
}
