import type { Model } from '../../../model/types';
import { sectionField } from '../../mechanics/section';

/** Whether a uniform section bends alike in every direction, and without stretching. */
export function bendsIsotropically({ section }: Model): boolean {
  const { coupled, at } = sectionField(section);
  const [d11, d12, d16, d22, d26, d66] = at(0, 0).D;
  return !coupled && Math.hypot(d11 - d22, d16, d26, d12 + 2 * d66 - d11) <= 1e-6 * d11;
}

export const unlessIsotropic = (model: Model): string | null =>
  bendsIsotropically(model) ? null : 'It needs an isotropic section.';
