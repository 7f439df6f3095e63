import { MATERIALS } from '../../materials';
import type { Example } from '../example';

const barrelRoof: Example = {
  id: 'trefftz-shell-barrel',
  description: 'Piltner 1997: a curved shell under its own weight',
  model: {
    version: 1,
    name: 'Barrel roof',
    outline: {
      type: 'path',
      edges: [
        { from: [-7.5, -5] },
        { from: [7.5, -5], support: 'simple', inPlane: 'tangential' },
        { from: [7.5, 5] },
        { from: [-7.5, 5], support: 'simple', inPlane: 'tangential' },
      ],
    },
    surface: '7.5-sqrt(7.5^2-y^2)',
    section: { type: 'solid', material: MATERIALS.concrete.material, thickness: 0.08 },
    theory: 'mindlin',
    loads: [{ type: 'self-weight' }],
    probes: [[0, 5]],
    method: { name: 'trefftz-shell', divisions: [16, 24] },
  },
};

export const SHELL_EXAMPLES: Example[] = [barrelRoof];
