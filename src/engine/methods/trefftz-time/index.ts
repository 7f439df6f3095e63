import type { Model } from '../../../model/types';
import type { Method, OptionValues } from '../../method';
import { bendsIsotropically } from '../common/isotropy';
import { rectangleOf } from '../common/rectangle';

function whyNot(model: Model, { subdomains = 1 }: OptionValues): string | null {
  if (!bendsIsotropically(model)) return 'It needs an isotropic section.';
  if (subdomains !== 1 && !rectangleOf(model)) return 'It divides only a rectangle. Set subdomains to 1.';
  return null;
}

export const trefftzTime: Method = {
  name: 'trefftz-time',
  title: 'Space-time Trefftz polynomials',
  source: 'Maciąg 2011',
  options: {
    degree: {
      type: 'integer',
      label: 'Degree',
      help: 'Highest degree of the plate polynomials: 15, or 12 with subdomains.',
      min: 4,
      max: 24,
    },
    subdomains: {
      type: 'integer',
      label: 'Subdomains',
      help: 'Divisions of a rectangle each way. 1 is the whole plate.',
      default: 1,
      min: 1,
      max: 4,
    },
    step: {
      type: 'number',
      label: 'Time step (s)',
      help: 'Length of one time slab. Unless given, about a sixth of the period of a simply supported square of this size.',
      min: 1e-12,
      max: 1e6,
    },
  },
  refinement: { option: 'degree', values: [8, 10, 14, 17] },
  scope: () => ({
    theories: ['kirchhoff'],
    analyses: ['transient'],
    takes: ['pressures', 'initial conditions'],
    whyNot,
  }),
  load: async () => (await import('./solver')).solveInSpaceTime,
};
