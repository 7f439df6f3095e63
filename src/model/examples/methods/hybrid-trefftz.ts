import { MATERIALS } from '../../materials';
import type { Point, Section } from '../../types';
import { corners, type Example } from '../example';

const rhombus: Example = {
  id: 'hybrid-trefftz-rhombus',
  description: 'Nine elements, two with corner functions (Qin)',
  model: {
    version: 1,
    name: 'Morley’s rhombus',
    outline: corners([0, 0, 'simple'], [1, 0, 'simple'], [1.866, 0.5, 'simple'], [0.866, 0.5, 'simple']),
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.008 },
    loads: [{ type: 'pressure', value: 10000 }],
    method: { name: 'hybrid-trefftz', divisions: 3, sideModes: 7 },
    probes: [[0.933, 0.25]],
  },
};

const COLUMNS: Point[] = [
  [2, 2],
  [8, 2],
  [8, 7],
  [2, 7],
];

const concrete = (thickness: number): Section => ({ type: 'solid', material: MATERIALS.concrete.material, thickness });

const flatSlab: Example = {
  id: 'hybrid-trefftz-flat-slab',
  description: 'Four elements, each with a column and its drop (Jirousek and N’Diaye 1992)',
  model: {
    version: 1,
    name: 'Flat slab with round drops',
    outline: corners([0, 0], [10, 0], [10, 9], [0, 9]),
    section: concrete(0.2),
    regions: COLUMNS.map((center) => ({ loop: { type: 'circle', center, radius: 1 }, section: concrete(0.32) })),
    supports: COLUMNS.map((at) => ({ type: 'column', at, radius: 0.25, axial: 2e9, bending: 1e8 })),
    loads: [{ type: 'self-weight' }, { type: 'pressure', value: 5000 }],
    method: { name: 'hybrid-trefftz', divisions: 2, sideModes: 9 },
    probes: [[5, 4.5]],
  },
};

export const HYBRID_TREFFTZ_EXAMPLES: Example[] = [rhombus, flatSlab];
