/** Which fields are worth offering for a model. */

import { REFERENCE_METHOD } from '../../../engine/check';
import { DESIGN_FIELDS, FIELD_NAMES, FIELDS, type FieldName, SPLIT_STRESS_FIELDS } from '../../../engine/field-names';
import { sectionField } from '../../../engine/mechanics/section';
import type { Result } from '../../../engine/result';
import { actsInPlane, loadCases } from '../../../model/load-cases';
import { hasPrestress } from '../../../model/prestress';
import type { Model } from '../../../model/types';

const among = (group: readonly FieldName[], name: FieldName): boolean => group.includes(name);

/** A direction makes poor contours. */
export const CONTOURED_FIELDS = FIELD_NAMES.filter((name) => FIELDS[name].quantity !== 'angle');

/** For a model that has been solved, so that its sections are sound. */
export function hasMembraneForces(model: Model): boolean {
  const { analysis, loads = [], section, regions = [] } = model;
  const sections = [section, ...regions.flatMap((region) => region.section ?? [])];
  return (
    analysis?.type === 'large-deflection' ||
    model.surface !== undefined ||
    hasPrestress(model) ||
    loads.some(actsInPlane) ||
    sections.some((own) => sectionField(own).coupled)
  );
}

/** Whether the whole plate is a stack of plies, for which the von Mises stress of a face says little. */
export function isLaminated({ section, regions = [] }: Model): boolean {
  return [section, ...regions.flatMap((region) => region.section ?? [])].every(
    (own) => own.type === 'laminate' && own.plies.length > 1,
  );
}

/** Whether the model looks like a floor or a raft, which is likely to need bars. */
export function isSlab(model: Model): boolean {
  const onColumnsOrWalls = model.supports?.some(({ type }) => type !== 'point');
  return Boolean(onColumnsOrWalls || model.foundation || loadCases(model).length > 0);
}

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
