/** The shell element with three-dimensional Trefftz stresses (Piltner 1997). */

import type { Method } from '../../method';
import { divisionsOption } from '../elements/options';
import { SHELL_SCOPE } from './scope';

export const trefftzShell: Method = {
  name: 'trefftz-shell',
  title: 'Trefftz shell element',
  source: 'Piltner 1997',
  ownTheory: () => 'mindlin',
  options: { divisions: divisionsOption(16, 128) },
  refinement: { option: 'divisions', values: [4, 8, 16, 32] },
  scope: () => SHELL_SCOPE,
  load: async () => (await import('./solver')).solveShell,
};
