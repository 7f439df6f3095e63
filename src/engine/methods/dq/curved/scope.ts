import type { Model } from '../../../../model/types';
import type { OptionValues } from '../../../method';
import { bendsIsotropically } from '../../common/isotropy';
import type { Variant } from '../variant';
import { blending, folds } from './blending';

function whyNot(model: Model, { boundary }: OptionValues): string | null {
  const { outline } = model;
  if (outline.type !== 'path' || outline.edges.length !== 4) return 'It needs an outline of four edges.';
  if (boundary !== 'substitution') return `The ${boundary} boundary needs a rectangle. Use substitution.`;
  if (outline.edges.some(({ support }) => support !== 'simple' && support !== 'simple-soft' && support !== 'clamped'))
    return 'It needs simple or clamped edges on a plate that is not a rectangle.';
  if (!bendsIsotropically(model)) return 'It needs an isotropic section on a plate that is not a rectangle.';
  return folds(blending(outline))
    ? 'Its grid folds over on this outline. It needs corners below 180° and no edge that cuts deep into the plate.'
    : null;
}

export const variant: Variant = {
  scope: {
    theories: ['kirchhoff'],
    analyses: ['static', 'modes', 'buckling'],
    takes: ['pressures', 'prestress', 'a Winkler foundation'],
    whyNot,
  },
  load: async () => (await import('./solver')).solveCurved,
};
