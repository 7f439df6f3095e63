import { MATERIALS } from '../materials';
import type { Example } from './example';

const panel: Example = {
  id: 'panel',
  description: 'Clamped, simply supported and free edges',
  state: 3,
  model: {
    version: 1,
    name: 'Panel with a hole',
    outline: {
      type: 'path',
      edges: [
        { from: [0, 0], support: 'simple' },
        { from: [0.6, 0], support: 'simple' },
        { from: [0.6, 0.25], curve: { type: 'arc', through: [0.55, 0.4] } },
        { from: [0.35, 0.5] },
        { from: [0, 0.5], support: 'clamped' },
      ],
    },
    holes: [{ type: 'circle', center: [0.35, 0.25], radius: 0.08 }],
    section: { type: 'solid', material: MATERIALS.aluminium.material, thickness: 0.004 },
    loads: [{ type: 'pressure', value: 1000 }],
    analysis: { type: 'modes', count: 8 },
  },
};

/** Those that come with the page, which opens on the first. The gallery loads the rest from `table.ts`. */
export const EXAMPLES: Example[] = [panel];
