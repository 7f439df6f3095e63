import { MATERIALS } from '../materials';
import type { Point } from '../types';
import { EXAMPLES } from '.';
import { corners, type Example, type ExampleGroup } from './example';

const chladni: Example = {
  id: 'chladni',
  description: 'A free brass square and its nodal lines',
  state: 12,
  model: {
    version: 1,
    name: 'Chladni plate',
    outline: corners([0, 0], [0.24, 0], [0.24, 0.24], [0, 0.24]),
    section: { type: 'solid', material: MATERIALS.brass.material, thickness: 0.001 },
    analysis: { type: 'modes', count: 16 },
  },
};

/** One side of the body, from the tail to the neck. */
const BOUTS: Point[] = [
  [0.012, 0.09],
  [0.06, 0.162],
  [0.135, 0.185],
  [0.22, 0.155],
  [0.295, 0.118],
  [0.39, 0.14],
  [0.455, 0.118],
  [0.48, 0.06],
];

const guitar: Example = {
  id: 'guitar-top',
  description: 'Unbraced spruce, drawn with splines',
  state: 3,
  model: {
    version: 1,
    name: 'Guitar top',
    outline: {
      type: 'path',
      edges: [
        { from: [0, 0], curve: { type: 'spline', through: BOUTS.map(([x, y]) => [x, -y]) }, support: 'clamped' },
        { from: [0.485, 0], curve: { type: 'spline', through: BOUTS.toReversed() }, support: 'clamped' },
      ],
    },
    holes: [{ type: 'circle', center: [0.335, 0], radius: 0.043 }],
    section: {
      type: 'solid',
      material: { E1: 11e9, E2: 0.85e9, G12: 0.7e9, nu12: 0.37, G23: 0.04e9, density: 420 },
      thickness: 0.0025,
    },
    analysis: { type: 'modes', count: 6 },
    tolerance: 1e-3,
  },
};

const diaphragm: Example = {
  id: 'mems-diaphragm',
  description: 'Polysilicon, 1 mm across and 5 µm thick',
  state: 3,
  model: {
    version: 1,
    name: 'MEMS diaphragm',
    outline: { type: 'circle', center: [0, 0], radius: 0.5e-3, support: 'clamped' },
    section: { type: 'solid', material: { E: 160e9, nu: 0.22, density: 2330 }, thickness: 5e-6 },
    loads: [{ type: 'pressure', value: 100 }],
    analysis: { type: 'modes', count: 6 },
  },
};

export const VIBRATION_EXAMPLES: ExampleGroup = {
  title: 'Vibration',
  examples: [EXAMPLES[0], chladni, guitar, diaphragm],
};
