import { MATERIALS, PLY_MATERIALS } from '../../materials';
import { corners, type Example } from '../example';

const sector: Example = {
  id: 'dq-curved-sector',
  description: 'A grid that follows two arcs (Shu, Chen and Du 2000)',
  state: 3,
  model: {
    version: 1,
    name: 'Clamped ring sector',
    outline: {
      type: 'path',
      edges: [
        { from: [-0.18, 0.24], curve: { type: 'arc', through: [0, 0.3] }, support: 'clamped' },
        { from: [0.18, 0.24], support: 'clamped' },
        { from: [0.42, 0.56], curve: { type: 'arc', through: [0, 0.7] }, support: 'clamped' },
        { from: [-0.42, 0.56], support: 'clamped' },
      ],
    },
    section: { type: 'solid', material: MATERIALS.aluminium.material, thickness: 0.003 },
    analysis: { type: 'modes', count: 6 },
    method: { name: 'dq', points: 17 },
  },
};

const onCorners: Example = {
  id: 'dq-corner-points',
  description: 'Four free edges, by edge curvatures (Karami and Malekzadeh 2003)',
  model: {
    version: 1,
    name: 'Glass on four corners',
    outline: corners([0, 0], [0.9, 0], [0.9, 0.6], [0, 0.6]),
    section: { type: 'solid', material: MATERIALS.glass.material, thickness: 0.01 },
    supports: [
      { type: 'point', at: [0, 0] },
      { type: 'point', at: [0.9, 0] },
      { type: 'point', at: [0.9, 0.6] },
      { type: 'point', at: [0, 0.6] },
    ],
    analysis: { type: 'modes', count: 6 },
    method: { name: 'dq', boundary: 'curvature' },
  },
};

const stretched: Example = {
  id: 'dq-stretched-panel',
  description: 'Large deflection by Hadamard products (Chen et al. 2000)',
  state: 3,
  model: {
    version: 1,
    name: 'Stretched carbon panel',
    outline: corners([0, 0, 'clamped'], [0.3, 0, 'clamped'], [0.3, 0.2, 'clamped'], [0, 0.2, 'clamped']),
    section: { type: 'solid', material: PLY_MATERIALS.carbon.material, thickness: 0.0016 },
    loads: [{ type: 'pressure', value: 20000 }],
    analysis: { type: 'large-deflection', factors: [0.25, 0.5, 0.75, 1] },
    method: { name: 'dq' },
    probes: [[0.15, 0.1]],
  },
};

export const DQ_SHAPE_EXAMPLES: Example[] = [sector, onCorners, stretched];
