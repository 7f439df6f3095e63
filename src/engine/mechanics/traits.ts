/** What kind of plate a model is, which decides the results worth listing. */

import { actsInPlane, loadCases } from '../../model/load-cases';
import { hasPrestress } from '../../model/prestress';
import type { Model } from '../../model/types';
import { relaxation } from './prestress';
import { sectionField } from './section';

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

/** Whether the mid-plane moves in its plane. A prestress that does not relax is there already, and moves nothing. */
export function stretches(model: Model): boolean {
  return hasMembraneForces({ ...model, prestress: undefined }) || relaxation(model) !== null;
}
