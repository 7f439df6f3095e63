import { materialSignature } from '../../model/materials';
import type { Model, Section } from '../../model/types';

/** Solid regions of the plate's material stay of the plate's material. */
export function setSection(model: Model, section: Section): void {
  const before = model.section;
  model.section = section;
  if (before.type !== 'solid' || section.type !== 'solid') return;
  const shared = materialSignature(before.material);
  if (shared === materialSignature(section.material)) return;
  for (const { section: own } of model.regions ?? [])
    if (own?.type === 'solid' && materialSignature(own.material) === shared) own.material = section.material;
}
