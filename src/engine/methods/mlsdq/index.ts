import { describePoint } from '../../../model/format';
import type { Model } from '../../../model/types';
import type { Method, OptionValues } from '../../method';
import { bendsIsotropically } from '../common/isotropy';
import { reentrantCorner, takesGrid } from './outline';

function whyNot(model: Model, { nodes }: OptionValues): string | null {
  if (!bendsIsotropically(model)) return 'It needs an isotropic section.';
  const corner = reentrantCorner(model);
  if (corner) return `It does not take a re-entrant corner, as at ${describePoint(corner)}.`;
  if (nodes === 'grid' && !takesGrid(model)) return 'Its grid needs four straight sides. Use scattered nodes.';
  return null;
}

export const mlsdq: Method = {
  name: 'mlsdq',
  title: 'Moving least-squares quadrature',
  source: 'Liew, Huang and Reddy 2004',
  options: {
    points: { type: 'integer', label: 'Points', help: 'Nodes along a side.', default: 15, min: 5, max: 35 },
    order: {
      type: 'integer',
      label: 'Order',
      help: 'Degree of the polynomial fitted around each point: 5 on a grid, 6 on scattered nodes.',
      min: 4,
      max: 7,
    },
    support: {
      type: 'number',
      label: 'Support radius',
      help: 'How far a node has influence, in node spacings. The order plus 2 unless given.',
      min: 3,
      max: 15,
    },
    nodes: {
      type: 'choice',
      label: 'Nodes',
      help: 'A grid needs four straight sides. A list x, y, x, y, … places the inner nodes, in metres.',
      choices: ['grid', 'scattered'],
      list: { most: 2400, presets: {} },
    },
  },
  refinement: { option: 'points', values: [9, 11, 15, 19, 25] },
  scope: () => ({ theories: ['kirchhoff'], analyses: ['static'], takes: ['pressures', 'pressure patches'], whyNot }),
  load: async () => (await import('./solver')).solveByMovingLeastSquares,
};
