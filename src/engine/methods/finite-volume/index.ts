/** Nodal equilibrium with nonconforming elements (Tian and Wang 2011). */
import type { Model } from '../../../model/types';
import type { Method } from '../../method';
import { outsideReach } from '../../problem/scope';
import { bendsIsotropically } from '../common/isotropy';
import { divisionsOption } from '../elements/options';

function whyNot(model: Model): string | null {
  const obstacle = outsideReach(model, {
    theories: ['kirchhoff'],
    analyses: ['static'],
    takes: [
      'holes',
      'pressure patches',
      'point loads',
      'line loads',
      'edge loads',
      'self-weight',
      'point masses',
      'load cases',
    ],
  });
  return obstacle ?? (bendsIsotropically(model) ? null : 'It needs an isotropic section.');
}

export const finiteVolume: Method = {
  name: 'finite-volume',
  title: 'Finite volumes',
  source: 'Tian and Wang 2011',
  options: {
    element: {
      type: 'choice',
      label: 'Element',
      help: 'The interpolation in each cell. The simple triangle needs rising diagonals.',
      default: 'triangle',
      choices: ['triangle', 'simple-triangle', 'quadrilateral'],
    },
    divisions: divisionsOption(16, 64),
    diagonals: {
      type: 'choice',
      label: 'Diagonals',
      help: 'How the cells of a four-sided plate are cut into triangles.',
      default: 'alternating',
      choices: ['alternating', 'falling', 'rising'],
    },
  },
  refinement: { option: 'divisions', values: [4, 8, 16, 32, 64] },
  whyNot,
  load: async () => (await import('./solver')).solveFiniteVolume,
};
