import { outsideReach } from '../../../problem/scope';
import { bendsIsotropically } from '../../common/isotropy';
import type { Variant } from '../variant';
import { blending, folds } from './blending';

export const variant: Variant = {
  whyNot(model, { boundary }) {
    const outside = outsideReach(model, {
      theories: ['kirchhoff'],
      analyses: ['static', 'modes', 'buckling'],
      takes: ['prestress', 'a Winkler foundation'],
    });
    if (outside) return outside;
    const { outline } = model;
    if (outline.type !== 'path' || outline.edges.length !== 4) return 'It needs an outline of four edges.';
    if (boundary !== 'substitution') return `The ${boundary} boundary needs a rectangle. Use substitution.`;
    if (outline.edges.some(({ support }) => support !== 'simple' && support !== 'simple-soft' && support !== 'clamped'))
      return 'It needs simple or clamped edges on a plate that is not a rectangle.';
    if (!bendsIsotropically(model)) return 'It needs an isotropic section on a plate that is not a rectangle.';
    return folds(blending(outline))
      ? 'Its grid folds over on this outline. It needs corners below 180° and no edge that cuts deep into the plate.'
      : null;
  },
  load: async () => (await import('./solver')).solveCurved,
};
