/** What a model leaves out is chosen here, once, so that every method and every interface solves the same plate. */

import type { Model } from '../../model/types';
import type { Defaulted } from './defaulted';
import { withSoftFacets } from './facets';
import { withFactors } from './factors';
import { withHolds } from './holds';
import { withNumbers } from './intent';
import { withFreeEdges } from './prestress';

/** Each states in the model what it left open, and leaves a model that states it already as it is. */
const DEFAULTS: ((model: Model) => Defaulted)[] = [withNumbers, withSoftFacets, withHolds, withFreeEdges, withFactors];

/** Throws a `PlateError` where no choice is safe. */
export function withDefaults(given: Model): Defaulted {
  return DEFAULTS.reduce<Defaulted>(
    (before, fill) => {
      const { model, assumptions } = fill(before.model);
      return { model, assumptions: [...before.assumptions, ...assumptions] };
    },
    { model: given, assumptions: [] },
  );
}
