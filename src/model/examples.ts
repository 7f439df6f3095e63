import { MATERIALS } from './materials';
import { polygon, TEMPLATES } from './templates';
import type { Model, Point } from './types';

export interface Example {
  model: Model & { name: string };
  description: string;
  /** The state to show first, where another than the first is more telling. */
  state?: number;
}

const panel: Example = {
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

const chladni: Example = {
  description: 'A free brass square and its nodal lines',
  state: 12,
  model: {
    version: 1,
    name: 'Chladni plate',
    outline: polygon([
      [0, 0],
      [0.24, 0],
      [0.24, 0.24],
      [0, 0.24],
    ]),
    section: { type: 'solid', material: MATERIALS.brass.material, thickness: 0.001 },
    analysis: { type: 'modes', count: 16 },
  },
};

const slab: Example = {
  description: 'Concrete under its weight and a floor load',
  model: {
    version: 1,
    name: 'L-shaped slab',
    ...TEMPLATES.ell.build(10),
    section: { type: 'solid', material: MATERIALS.concrete.material, thickness: 0.22 },
    loads: [{ type: 'self-weight' }, { type: 'pressure', value: 3000 }],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const LEGS: Point[] = [
  [0.4, 0.2],
  [-0.4, 0.2],
  [-0.4, -0.2],
  [0.4, -0.2],
];

const table: Example = {
  description: 'An ellipse on four legs, with a point load',
  model: {
    version: 1,
    name: 'Glass table',
    outline: { type: 'ellipse', center: [0, 0], radii: [0.75, 0.45] },
    section: { type: 'solid', material: MATERIALS.glass.material, thickness: 0.012 },
    supports: LEGS.map((at) => ({ type: 'point', at })),
    loads: [{ type: 'self-weight' }, { type: 'point', at: [0.1, 0], value: 300 }],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

/** The app opens on the first. */
export const EXAMPLES: Example[] = [panel, chladni, slab, table];
