import type { Model } from '../../../../model/types';
import { edgeCondition } from '../../../mechanics/edge-conditions';
import { sectionField } from '../../../mechanics/section';
import type { OptionValues } from '../../../method';
import { isOrthotropic, rectangleOf } from '../../common/rectangle';
import type { Variant } from '../variant';

function whyNot(model: Model, { boundary }: OptionValues): string | null {
  const frame = rectangleOf(model);
  if (!frame) return 'Large deflection of a thin plate needs a rectangle.';
  const edges = frame.ends.flat().map(edgeCondition);
  if (!edges.every(({ translation, inPlane }) => translation > 0 && inPlane === 'fixed'))
    return 'Large deflection of a thin plate needs simple or clamped edges that are fixed in the plane.';
  const { coupled, at } = sectionField(model.section);
  const { A, D } = at(0, 0);
  if (coupled || ![A, D].map(frame.localStiffness).every(isOrthotropic))
    return 'Large deflection of a thin plate needs a symmetric section that is orthotropic along the edges.';
  if (boundary === 'substitution' || (boundary === 'built-in' && edges.every(({ rotation }) => !rotation))) return null;
  return 'Large deflection of a thin plate needs the substitution boundary, or built-in with four simple edges.';
}

export const variant: Variant = {
  scope: { theories: ['kirchhoff'], analyses: ['large-deflection'], takes: ['pressures'], whyNot },
  load: async () => (await import('./solver')).solveStretching,
};
