import { NANOTUBE_PRESETS, PLY_MATERIALS } from '../../materials';
import { corners, type Example } from '../example';

const skewLaminate: Example = {
  id: 'dq-skew-laminate',
  description: 'Malekzadeh 2006: a [0/90] panel sags past its thickness',
  state: 3,
  model: {
    version: 1,
    name: 'Skew cross-ply panel',
    theory: 'mindlin',
    outline: corners([0, 0, 'clamped'], [0.3, 0, 'clamped'], [0.45, 0.26, 'clamped'], [0.15, 0.26, 'clamped']),
    section: {
      type: 'laminate',
      plies: [0, 90].map((angle) => ({ material: PLY_MATERIALS.carbon.material, thickness: 0.002, angle })),
    },
    loads: [{ type: 'pressure', value: 300e3 }],
    probes: [[0.225, 0.13]],
    analysis: { type: 'large-deflection', factors: [0.1, 0.3, 0.6, 1] },
    method: { name: 'dq', points: 13 },
    tolerance: 1e-3,
  },
};

const gradedTrapezoid: Example = {
  id: 'dq-graded-trapezoid',
  description: 'An FG-V nanotube cantilever, with five fields on 19 × 19 points',
  state: 3,
  model: {
    version: 1,
    name: 'Graded trapezoid',
    theory: 'mindlin',
    outline: corners([0, 0, 'clamped'], [0.2, 0], [0.16, 0.15], [0.04, 0.15]),
    section: { type: 'cntrc', thickness: 0.008, pattern: 'FG-V', ...NANOTUBE_PRESETS[2], angle: 90 },
    analysis: { type: 'modes', count: 6 },
    method: { name: 'dq', points: 19 },
    tolerance: 1e-3,
  },
};

export const DQ_MINDLIN_EXAMPLES: Example[] = [skewLaminate, gradedTrapezoid];
