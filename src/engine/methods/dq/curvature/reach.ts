import { outsideReach } from '../../common/reach';
import { rectangleOf } from '../frame';
import { bendsIsotropically } from '../isotropy';
import type { Variant } from '../variant';
import { cornerAt } from './corners';

export const variant: Variant = {
  whyNot(model) {
    const outside = outsideReach(model, {
      theories: ['kirchhoff'],
      analyses: ['static', 'modes', 'buckling'],
      takes: ['prestress', 'a Winkler foundation', 'point supports'],
    });
    if (outside) return outside;
    const frame = rectangleOf(model);
    if (!frame) return 'The curvature boundary needs a rectangle.';
    if (!bendsIsotropically(model)) return 'The curvature boundary needs an isotropic section.';
    const atCorners = (model.supports ?? []).every(
      (support) => support.type === 'point' && support.stiffness === undefined && cornerAt(frame, support.at) >= 0,
    );
    return atCorners ? null : 'It takes point supports only if they are rigid and stand at corners.';
  },
  load: async () => (await import('./solver')).solveCurvature,
};
