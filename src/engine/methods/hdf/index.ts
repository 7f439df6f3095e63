/** The hybrid displacement function element HDF-P4-11β (Cen, Shang, Li and Li 2014). */

import type { Method } from '../../method';
import { hasShearStiffness } from '../../problem/requirements';
import { isIsotropic } from '../elements/material-axes';
import { divisionsOption } from '../elements/options';
import { bendingScope } from '../elements/scope';

export const hdf: Method = {
  name: 'hdf',
  title: 'Hybrid displacement function',
  source: 'Cen, Shang, Li and Li 2014',
  ownTheory: (model) => (hasShearStiffness(model) ? 'mindlin' : 'kirchhoff'),
  options: { divisions: divisionsOption(16, 200) },
  refinement: { option: 'divisions', values: [4, 8, 16, 32, 64] },
  scope: () => bendingScope(isIsotropic, 'It needs an isotropic section.'),
  load: async () => (await import('./element')).solveHdf,
};
