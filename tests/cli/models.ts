import { plate, rectangle, withHold } from '../support/plates';

const pressure = { type: 'pressure', value: 1000 };
const square = (extra) => plate(rectangle(1, 1, 'simple'), { tolerance: 1e-3, probes: [[0.5, 0.5]], ...extra });

export const beam = (extra = {}) => ({
  version: 1,
  kind: 'beam',
  length: 2,
  EI: 1000,
  EA: 1e7,
  massPerLength: 10,
  ends: ['simple', 'simple'],
  loads: [{ type: 'pressure', value: 100 }],
  probes: [[1]],
  ...extra,
});

export const MODELS = {
  plain: square({ loads: [pressure] }),
  buckling: square({ prestress: { Nx: -1000 }, analysis: { type: 'buckling', count: 2 } }),
  taut: square({ prestress: { Nx: 1000 }, analysis: { type: 'buckling' } }),
  steps: square({
    outline: withHold(rectangle(1, 1, 'simple'), 'fixed'),
    loads: [pressure],
    analysis: { type: 'large-deflection', factors: [1, 50] },
  }),
  transient: square({ loads: [pressure], tolerance: 1e-2, analysis: { type: 'transient', times: [0, 0.005, 0.01] } }),
  harmonic: square({ loads: [pressure], analysis: { type: 'harmonic', frequencies: [0, 70], damping: 0.02 } }),
  cases: square({
    tolerance: 1e-2,
    probes: [[0.7, 0.7]],
    supports: [{ type: 'column', at: [0.35, 0.5], size: [0.1, 0.1], axial: 1e7, bending: 1e5 }],
    loads: [
      { ...pressure, case: '=dead, "G"' },
      { type: 'pressure', value: -3000, case: 'wind<\u001b' },
    ],
    combinations: [
      { name: 'down', factors: { '=dead, "G"': 1.5 } },
      { name: 'up', factors: { '=dead, "G"': 1, 'wind<\u001b': 1 } },
    ],
  }),
};
