import type { Method } from '../../method';
import { unlessIsotropic } from '../common/isotropy';
import { divisionsOption } from '../elements/options';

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
  scope: () => ({
    theories: ['kirchhoff'],
    analyses: ['static'],
    takes: [
      'pressures',
      'holes',
      'pressure patches',
      'point loads',
      'line loads',
      'edge loads',
      'self-weight',
      'point masses',
      'load cases',
    ],
    whyNot: unlessIsotropic,
  }),
  load: async () => (await import('./solver')).solveFiniteVolume,
};
