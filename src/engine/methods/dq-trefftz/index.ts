/** The differential quadrature Trefftz method (Liu and Wu 2009). */
import type { Model } from '../../../model/types';
import { loopEdges } from '../../mechanics/edge-conditions';
import type { Method, OptionValues } from '../../method';
import { unlessIsotropic } from '../common/isotropy';
import { pointCounts } from './counts';

function whyNot(model: Model, options: OptionValues): string | null {
  const obstacle = unlessIsotropic(model);
  if (obstacle) return obstacle;
  if (loopEdges(model.outline).some(({ support }) => support === 'guided')) return 'It does not take guided edges.';
  const points = pointCounts(model, options).reduce((sum, count) => sum + count, 0);
  const needed = 2 * Number(options.degree) - 1;
  return points < needed
    ? `Degree ${options.degree} needs ${needed} points on the outline, and it has ${points}. Raise "points", or lower "degree".`
    : null;
}

export const dqTrefftz: Method = {
  name: 'dq-trefftz',
  title: 'Quadrature Trefftz',
  source: 'Liu and Wu 2009',
  options: {
    degree: {
      type: 'integer',
      label: 'Degree',
      help: 'The highest degree of the biharmonic polynomials.',
      default: 16,
      min: 4,
      max: 60,
    },
    points: {
      type: 'integer',
      label: 'Points',
      help: 'Collocation points on each edge. By default there are just more conditions than polynomials.',
      min: 1,
      max: 400,
    },
    curvedPoints: {
      type: 'integer',
      label: 'On curves',
      help: 'Collocation points on each curved edge. By default as many as on a straight one.',
      min: 1,
      max: 400,
    },
    grid: {
      type: 'integer',
      label: 'Grid',
      help: 'Quadrature points each way for the particular solution.',
      default: 16,
      min: 2,
      max: 32,
    },
  },
  refinement: { option: 'degree', values: [8, 12, 16, 24, 32, 40] },
  scope: () => ({ theories: ['kirchhoff'], analyses: ['static'], takes: ['pressures', 'self-weight'], whyNot }),
  load: async () => (await import('./solver')).solveDqTrefftz,
};
