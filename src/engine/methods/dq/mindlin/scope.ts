import type { Model } from '../../../../model/types';
import { edgeCondition, plateEdges } from '../../../mechanics/edge-conditions';
import type { OptionValues } from '../../../method';
import type { Variant } from '../variant';
import { quadrilateralOf } from './quadrilateral';

function whyNot(model: Model, { boundary, basis }: OptionValues): string | null {
  if (!quadrilateralOf(model)) return 'In Mindlin theory it needs a convex outline of four straight edges.';
  const [edges] = plateEdges(model);
  if (edges.some(({ support }) => support === 'guided' || support === 'simple-soft'))
    return 'In Mindlin theory it takes only clamped, simple and free edges.';
  const held = edges.map(edgeCondition).every(({ translation, inPlane }) => translation > 0 && inPlane === 'fixed');
  if (model.analysis?.type === 'large-deflection' && !held)
    return 'For large deflection it needs every edge clamped or simple, and fixed in the plane.';
  if (boundary !== 'substitution') return 'In Mindlin theory it takes only the boundary "substitution".';
  return basis === 'harmonic' ? 'In Mindlin theory it takes only the polynomial basis.' : null;
}

export const variant: Variant = {
  scope: {
    theories: ['mindlin'],
    analyses: ['static', 'modes', 'large-deflection'],
    takes: ['pressures'],
    whyNot,
  },
  load: async () => (await import('./solver')).solveMindlin,
};
