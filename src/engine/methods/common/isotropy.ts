import type { Model } from '../../../model/types';
import { sectionField } from '../../mechanics/section';
import { isIsotropic } from '../elements/material-axes';

/** Whether a uniform section bends alike in every direction, and without stretching. */
export function bendsIsotropically({ section }: Model): boolean {
  const { coupled, at } = sectionField(section);
  return !coupled && isIsotropic(at(0, 0), false);
}

export const unlessIsotropic = (model: Model): string | null =>
  bendsIsotropically(model) ? null : 'It needs an isotropic section.';
