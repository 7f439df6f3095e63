/** The shell element with three-dimensional Trefftz stresses (Piltner 1997). */
import { divisionsOption } from '../elements/options';
import type { Method } from '../method';
import { outsideShellReach } from './reach';

export const trefftzShell: Method = {
  name: 'trefftz-shell',
  title: 'Trefftz shell element',
  source: 'Piltner 1997',
  options: { divisions: divisionsOption(16, 128) },
  whyNot: outsideShellReach,
  load: async () => (await import('./solver')).solveShell,
};
