import { MATERIALS, NANOTUBE_PRESETS, PLY_MATERIALS } from '../materials';
import { corners, type Example, type ExampleGroup } from './example';

const laminate: Example = {
  id: 'laminate-panel',
  description: '[0/±45/90]₂s carbon, with stresses ply by ply',
  model: {
    version: 1,
    name: 'Carbon panel',
    outline: corners([0, 0, 'clamped'], [0.4, 0, 'clamped'], [0.4, 0.25, 'clamped'], [0, 0.25, 'clamped']),
    section: {
      type: 'laminate',
      plies: [0, 45, -45, 90, 0, 45, -45, 90, 90, -45, 45, 0, 90, -45, 45, 0].map((angle) => ({
        material: PLY_MATERIALS.carbon.material,
        thickness: 0.0002,
        angle,
      })),
    },
    loads: [{ type: 'pressure', value: 10e3 }],
    probes: [
      [0.2, 0.125],
      [0.2, 0],
    ],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const skewGrain: Example = {
  id: 'skew-fibres',
  description: 'Fibres at 30° make an evenly loaded strip twist',
  model: {
    version: 1,
    name: 'Off-axis cantilever',
    outline: corners([0, 0], [0.2, 0], [0.2, 0.12], [0, 0.12, 'clamped']),
    section: { type: 'solid', material: PLY_MATERIALS.glassFibre.material, thickness: 0.004, angle: 30 },
    loads: [{ type: 'pressure', value: 400 }],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const fin: Example = {
  id: 'nanotube-fin',
  description: 'A cantilever trapezoid, with the tubes graded towards its faces',
  state: 2,
  model: {
    version: 1,
    name: 'Nanotube fin',
    outline: corners([0, 0, 'clamped'], [0.2, 0], [0.17, 0.18], [0.08, 0.18]),
    section: { type: 'cntrc', thickness: 0.001, pattern: 'FG-X', ...NANOTUBE_PRESETS[1], angle: 90 },
    analysis: { type: 'modes', count: 4 },
    tolerance: 1e-3,
  },
};

const shelf: Example = {
  id: 'tapered-shelf',
  description: 'Aluminium, from 12 mm at the root to 4 mm at the tip',
  model: {
    version: 1,
    name: 'Tapered shelf',
    outline: corners([0, 0], [0.4, 0.05], [0.4, 0.25], [0, 0.3, 'clamped']),
    section: { type: 'solid', material: MATERIALS.aluminium.material, thickness: '0.012 - 0.02*x' },
    loads: [{ type: 'pressure', value: 3e3 }],
    probes: [[0.2, 0.15]],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const deck: Example = {
  id: 'ribbed-deck',
  description: 'Given stiffnesses, 20 times greater along the ribs',
  model: {
    version: 1,
    name: 'Ribbed deck',
    outline: corners([0, 0], [6, 0, 'simple'], [6, 4], [0, 4, 'simple']),
    section: { type: 'stiffness', D: [40e6, 0.4e6, 0, 2e6, 0, 1.5e6], massPerArea: 330 },
    loads: [{ type: 'pressure', value: 20e3, over: corners([2, 0.5], [4, 0.5], [4, 1.5], [2, 1.5]) }],
    probes: [[3, 1]],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

export const COMPOSITE_EXAMPLES: ExampleGroup = {
  title: 'Composites',
  examples: [laminate, skewGrain, fin, shelf, deck],
};
