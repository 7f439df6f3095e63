import { MATERIALS, PLY_MATERIALS } from '../../materials';
import { corners, type Example } from '../example';

const builtIn: Example = {
  id: 'dq-built-in',
  description: 'Wang 1993: buckling on 11 × 9 even points',
  model: {
    version: 1,
    name: 'Compressed web panel',
    outline: corners([0, 0, 'clamped'], [1.2, 0, 'simple'], [1.2, 0.8, 'clamped'], [0, 0.8, 'simple']),
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.008 },
    prestress: { Nx: -500e3 },
    analysis: { type: 'buckling', count: 2 },
    method: { name: 'dq', boundary: 'built-in', grid: 'uniform', points: [11, 9] },
  },
};

const anisotropic: Example = {
  id: 'dq-anisotropic',
  description: 'Chen 1997: fibres at 30°, on a harmonic basis',
  state: 3,
  model: {
    version: 1,
    name: 'Off-axis carbon panel',
    outline: corners([0, 0, 'clamped'], [0.6, 0, 'clamped'], [0.6, 0.4, 'clamped'], [0, 0.4, 'clamped']),
    section: { type: 'solid', material: PLY_MATERIALS.carbon.material, thickness: 0.002, angle: 30 },
    analysis: { type: 'modes', count: 6 },
    method: { name: 'dq', basis: 'harmonic', points: 19 },
  },
};

const modified: Example = {
  id: 'dq-modified',
  description: 'Fung 2003: water pressure with 49 unknowns',
  model: {
    version: 1,
    name: 'Tank wall panel',
    outline: corners([0, 0, 'clamped'], [1.5, 0, 'clamped'], [1.5, 1, 'simple'], [0, 1, 'clamped']),
    section: { type: 'solid', material: MATERIALS.stainless.material, thickness: 0.01 },
    loads: [{ type: 'pressure', value: '9810*(1-y)' }],
    probes: [[0.75, 0.5]],
    method: { name: 'dq', boundary: 'modified', grid: 'legendre', points: 11 },
  },
};

export const DQ_RECTANGLE_EXAMPLES: Example[] = [builtIn, anisotropic, modified];
