import type { Model } from '../../../../model/types';
import { plateEdges } from '../../../mechanics/edge-conditions';
import { sectionField } from '../../../mechanics/section';
import type { OptionValues } from '../../../method';
import { isOrthotropic, rectangleOf } from '../../common/rectangle';
import type { Variant } from '../variant';

function whyNot(model: Model, { boundary, basis, grid, points }: OptionValues): string | null {
  const frame = rectangleOf(model);
  if (!frame) return 'It needs an outline of four edges.';
  const section = sectionField(model.section);
  if (section.coupled) return 'In Kirchhoff theory it needs a section that bends without stretching (B = 0).';
  const counts = Array.isArray(grid) ? [grid.length] : [points as number | number[]].flat();
  if (basis === 'harmonic' && counts.some((count) => count % 2 === 0))
    return 'The harmonic basis needs an odd number of points.';
  const supports = plateEdges(model)[0].map(({ support = 'free' }) => support);
  if (supports.includes('free') || supports.includes('guided'))
    return `The boundary "${boundary}" takes only simple and clamped edges. On an isotropic rectangle, "curvature" also takes free and guided ones.`;
  if (boundary === 'substitution' || supports.every((support) => support === 'clamped')) return null;
  return isOrthotropic(frame.localStiffness(section.at(...frame.place(0.5, 0.5)).D))
    ? null
    : `The boundary "${boundary}" cannot free a simple edge of its moment where bending and twisting are coupled (D16, D26). Use "substitution".`;
}

export const variant: Variant = {
  scope: {
    theories: ['kirchhoff'],
    analyses: ['static', 'modes', 'buckling'],
    takes: ['pressures', 'prestress', 'a Winkler foundation'],
    whyNot,
  },
  load: async () => (await import('./solver')).solveRectangle,
};
