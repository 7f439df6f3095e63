/** Which fields are worth offering for a model. */

import { REFERENCE_METHOD } from '../../../engine/check';
import { DESIGN_FIELDS, FIELD_NAMES, FIELDS, type FieldName, SPLIT_STRESS_FIELDS } from '../../../engine/field-names';
import { hasMembraneForces } from '../../../engine/mechanics/traits';
import type { Result } from '../../../engine/result';
import type { Model } from '../../../model/types';

const among = (group: readonly FieldName[], name: FieldName): boolean => group.includes(name);

/** A direction makes poor contours. */
export const CONTOURED_FIELDS = FIELD_NAMES.filter((name) => FIELDS[name].quantity !== 'angle');

/** Whether a probe makes the moments and stresses at its place more accurate. */
export function refinesAtProbes({ method, response }: Result): boolean {
  return method === REFERENCE_METHOD && !response;
}

export function offeredFields(model: Model, design = false): FieldName[] {
  const stretched = hasMembraneForces(model);
  return CONTOURED_FIELDS.filter((name) => {
    if (among(DESIGN_FIELDS, name)) return design;
    return stretched || !(FIELDS[name].quantity === 'membrane' || among(SPLIT_STRESS_FIELDS, name));
  });
}
