import { MATERIALS, PLY_MATERIALS } from '../../materials';
import { corners, type Example } from '../example';

const skewDeck: Example = {
  id: 'hdf-skew-deck',
  description: 'Thick-plate elements that bear distortion (Cen et al. 2014)',
  model: {
    version: 1,
    name: 'Thick skew deck',
    theory: 'mindlin',
    outline: corners([0, 0, 'simple'], [6, 0], [9, 5.2, 'simple'], [3, 5.2]),
    section: { type: 'solid', material: MATERIALS.concrete.material, thickness: 0.4 },
    loads: [{ type: 'pressure', value: 15000 }],
    probes: [[4.5, 2.6]],
    method: { name: 'hdf', divisions: 16 },
  },
};

const cover: Example = {
  id: 'trefftz-thick-cover',
  description: 'Exact orthotropic fields in each element (Shang, Li and Zhou 2019)',
  model: {
    version: 1,
    name: 'Thick glass-fibre cover',
    theory: 'mindlin',
    outline: { type: 'circle', center: [0, 0], radius: 0.3, support: 'clamped' },
    section: { type: 'solid', material: PLY_MATERIALS.glassFibre.material, thickness: 0.03, angle: 30 },
    loads: [{ type: 'pressure', value: 200000 }],
    probes: [[0, 0]],
    method: { name: 'trefftz-thick', divisions: 24 },
  },
};

export const ELEMENT_EXAMPLES: Example[] = [skewDeck, cover];
