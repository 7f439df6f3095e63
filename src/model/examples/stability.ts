import { MATERIALS } from '../materials';
import type { Edge, Point } from '../types';
import type { Example, ExampleGroup } from './example';

/** Simply supported, and free to slide in the plane. */
const sliding = (from: Point, id?: string): Edge => ({ from, ...(id && { id }), support: 'simple', inPlane: 'free' });

const SHEAR_FLOW = 200e3;

const web: Example = {
  id: 'web-in-shear',
  description: 'A girder’s web panel that buckles round a duct',
  model: {
    version: 1,
    name: 'Web with a hole in shear',
    outline: {
      type: 'path',
      edges: [
        sliding([0, 0], 'bottom'),
        sliding([1.2, 0], 'right'),
        sliding([1.2, 0.8], 'top'),
        sliding([0, 0.8], 'left'),
      ],
    },
    holes: [{ type: 'circle', center: [0.6, 0.4], radius: 0.15 }],
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.006 },
    loads: [
      { type: 'edge', edge: 'bottom', tangential: -SHEAR_FLOW },
      { type: 'edge', edge: 'right', tangential: SHEAR_FLOW },
      { type: 'edge', edge: 'top', tangential: -SHEAR_FLOW },
      { type: 'edge', edge: 'left', tangential: SHEAR_FLOW },
    ],
    analysis: { type: 'buckling', count: 4 },
    tolerance: 1e-3,
  },
};

const diaphragm: Example = {
  id: 'prestressed-diaphragm',
  description: 'Steel foil at 50 MPa, tuned like a drum',
  state: 3,
  model: {
    version: 1,
    name: 'Prestressed diaphragm',
    outline: { type: 'circle', center: [0, 0], radius: 0.02, support: 'clamped' },
    section: { type: 'solid', material: MATERIALS.stainless.material, thickness: 1e-4 },
    prestress: { Nx: 5000, Ny: 5000 },
    analysis: { type: 'modes', count: 6 },
    tolerance: 1e-3,
  },
};

const pane: Example = {
  id: 'glass-pane-in-a-storm',
  description: 'Stretching carries much of the wind',
  state: 4,
  model: {
    version: 1,
    name: 'Glass pane in a storm',
    outline: { type: 'path', edges: [sliding([0, 0]), sliding([2, 0]), sliding([2, 1.5]), sliding([0, 1.5])] },
    section: { type: 'solid', material: MATERIALS.glass.material, thickness: 0.006 },
    loads: [{ type: 'pressure', value: 2000 }],
    analysis: { type: 'large-deflection', factors: [0.2, 0.4, 0.6, 0.8, 1] },
    tolerance: 1e-3,
  },
};

export const STABILITY_EXAMPLES: ExampleGroup = {
  title: 'Buckling and large deflection',
  examples: [web, diaphragm, pane],
};
