import { hasPrestress } from '../../../../model/prestress';
import type { Model } from '../../../../model/types';
import { bendsIsotropically } from '../../common/isotropy';
import { rectangleOf } from '../../common/rectangle';
import type { Variant } from '../variant';
import { cornerAt, restraint } from './corners';

function whyNot(model: Model): string | null {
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
}

export const variant: Variant = {
  scope: {
    theories: ['kirchhoff'],
    analyses: ['static', 'modes', 'buckling'],
    takes: ['pressures', 'prestress', 'a Winkler foundation', 'point supports'],
    whyNot,
  },
  load: async () => (await import('./solver')).solveCurvature,
};
