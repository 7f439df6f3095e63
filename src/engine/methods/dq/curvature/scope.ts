import { hasPrestress } from '../../../../model/prestress';
import { outsideReach } from '../../../problem/scope';
import { bendsIsotropically } from '../../common/isotropy';
import { rectangleOf } from '../../common/rectangle';
import type { Variant } from '../variant';
import { cornerAt, restraint } from './corners';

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
    if (!atCorners) return 'It takes point supports only if they are rigid and stand at corners.';
    return hasPrestress(model) && !model.foundation?.winkler && restraint(model, frame).loose
      ? 'It does not take prestress on a plate that can move as a rigid body.'
      : null;
  },
  load: async () => (await import('./solver')).solveCurvature,
};
