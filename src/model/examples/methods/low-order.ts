import { MATERIALS } from '../../materials';
import { corners, type Example } from '../example';

const pointLoad: Example = {
  id: 'finite-volume-point-load',
  description: 'Tian and Wang 2011: every node in equilibrium',
  model: {
    version: 1,
    name: 'Clamped cover under a point load',
    outline: corners([0, 0, 'clamped'], [1, 0, 'clamped'], [1, 1, 'clamped'], [0, 1, 'clamped']),
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.01 },
    loads: [{ type: 'point', at: [0.5, 0.5], value: 2000 }],
    probes: [[0.25, 0.5]],
    method: { name: 'finite-volume', element: 'triangle', divisions: 16 },
  },
};

const rhombus: Example = {
  id: 'lumped-skew-panel',
  description: 'Buragohain and Patodi 1978: large deflection at 45°',
  state: 3,
  model: {
    version: 1,
    name: 'Stretched skew panel',
    outline: corners([0, 0, 'clamped'], [1, 0, 'clamped'], [1.7, 0.7, 'clamped'], [0.7, 0.7, 'clamped']),
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.005 },
    loads: [{ type: 'pressure', value: 37500 }],
    analysis: { type: 'large-deflection', factors: [0.25, 0.5, 0.75, 1] },
    probes: [[0.85, 0.35]],
    method: { name: 'lumped', divisions: 12 },
  },
};

export const LOW_ORDER_EXAMPLES: Example[] = [pointLoad, rhombus];
