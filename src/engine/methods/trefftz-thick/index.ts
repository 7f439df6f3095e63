/** The displacement-based Trefftz element GCTP4 (Shang, Li and Zhou 2019). */

import type { Method } from '../../method';
import { hasShearStiffness } from '../../problem/requirements';
import { orthotropicAngle } from '../elements/material-axes';
import { divisionsOption } from '../elements/options';
import { bendingScope } from '../elements/scope';

export const trefftzThick: Method = {
  name: 'trefftz-thick',
  title: 'Orthotropic Trefftz element',
  source: 'Shang, Li and Zhou 2019',
  ownTheory: (model) => (hasShearStiffness(model) ? 'mindlin' : 'kirchhoff'),
  options: { divisions: divisionsOption(16, 200) },
  refinement: { option: 'divisions', values: [4, 8, 16, 32, 64] },
  scope: () =>
    bendingScope(
      (section, thick) => orthotropicAngle(section, thick) !== null,
      'It needs a section that is orthotropic in some axes and bends without stretching, such as one ply or a symmetric cross-ply.',
    ),
  load: async () => (await import('./element')).solveTrefftzThick,
};
