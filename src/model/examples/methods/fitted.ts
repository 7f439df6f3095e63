import { MATERIALS } from '../../materials';
import { corners, type Example } from '../example';

const quarterDisc: Example = {
  id: 'dq-trefftz-quarter-disc',
  description: 'Liu 2009: a free arc, fitted at 39 edge points',
  model: {
    version: 1,
    name: 'Corner shelf',
    outline: {
      type: 'path',
      edges: [
        { from: [0, 0], support: 'simple' },
        { from: [0.5, 0], curve: { type: 'arc', through: [0.3, 0.4] } },
        { from: [0, 0.5], support: 'simple' },
      ],
    },
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.008 },
    loads: [{ type: 'pressure', value: '20000*x*y' }],
    probes: [[0.2, 0.2]],
    method: { name: 'dq-trefftz', degree: 12, points: 13 },
  },
};

const triangle: Example = {
  id: 'lem-triangle',
  description: 'Battaglia 2018: the exact polynomial, with no mesh',
  model: {
    version: 1,
    name: 'Triangular hatch',
    outline: corners([-0.5, 0, 'simple'], [0.5, 0, 'simple'], [0, Math.sqrt(3) / 2, 'simple']),
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.005 },
    loads: [{ type: 'pressure', value: 5000 }],
    probes: [[0, 0.3]],
    method: { name: 'lem', order: 5 },
  },
};

export const FITTED_EXAMPLES: Example[] = [quarterDisc, triangle];
