/** The line element-less method (Battaglia, Di Matteo, Micale and Pirrotta 2018). */
import type { Model } from '../../../model/types';
import type { Method, OptionValues } from '../../method';
import { unlessIsotropic } from '../common/isotropy';

function whyNot(model: Model, { order, momentOrder = order, edgeOrder }: OptionValues): string | null {
  const obstacle = unlessIsotropic(model);
  if (obstacle || edgeOrder === undefined || Number(edgeOrder) < Number(momentOrder)) return obstacle;
  return `"edgeOrder" is ${edgeOrder}, and it must be below "momentOrder", which is ${momentOrder}.`;
}

export const lem: Method = {
  name: 'lem',
  title: 'Line element-less',
  source: 'Battaglia, Di Matteo, Micale and Pirrotta 2018',
  options: {
    order: {
      type: 'integer',
      label: 'Order',
      help: 'The highest degree of the harmonic polynomials in the deflection.',
      default: 16,
      min: 1,
      max: 60,
    },
    momentOrder: {
      type: 'integer',
      label: 'Moment order',
      help: 'The same for the moment sum. By default it equals the order.',
      min: 1,
      max: 60,
    },
    edgeOrder: {
      type: 'integer',
      label: 'Edge order',
      help: 'The degree of the unknown edge functions. By default two below the order, and at most 6 where the outline has several pieces.',
      min: 0,
      max: 59,
    },
    loadDegree: {
      type: 'integer',
      label: 'Load degree',
      help: 'The Chebyshev degree each way for point loads, and for pressures that are not polynomials.',
      default: 20,
      min: 0,
      max: 40,
    },
  },
  refinement: { option: 'order', values: [4, 8, 12, 16, 24, 32] },
  scope: () => ({
    theories: ['kirchhoff'],
    analyses: ['static'],
    takes: ['pressures', 'self-weight', 'point loads'],
    whyNot,
  }),
  load: async () => (await import('./solver')).solveLem,
};
