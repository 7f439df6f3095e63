/** What the factors of a large-deflection model multiply, where that is not plainly its loads. */
import { scalesPrestress } from '../../model/prestress';
import type { Model } from '../../model/types';
import type { Defaulted } from './defaulted';

export const FACTORED_PRESTRESS = 'The factors multiply the prestress, since there are no loads.';

const UNCOMBINED =
  'The factors multiply all the loads together. For each combination, with its large deflection, use a static analysis.';

export function withFactors(model: Model): Defaulted {
  if (scalesPrestress(model)) return { model, assumptions: [FACTORED_PRESTRESS] };
  const combined = model.analysis?.type === 'large-deflection' && model.combinations?.length;
  return { model, assumptions: combined ? [UNCOMBINED] : [] };
}
