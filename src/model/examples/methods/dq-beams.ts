import type { BeamExample } from '../example';

const tuned: BeamExample = {
  id: 'dq-tuned-backbone',
  description: 'Tomasiello 1998: a backbone from two unknowns',
  state: 5,
  model: {
    version: 1,
    kind: 'beam',
    name: 'Beam on hardening soil',
    length: 4,
    EI: 2e6,
    massPerLength: 30,
    ends: ['simple', 'simple'],
    foundation: { winkler: 2e5, cubic: 1e8 },
    prestress: { N: -1e5 },
    probes: [[2]],
    analysis: { type: 'backbone', amplitudes: [0.005, 0.01, 0.015, 0.02, 0.025, 0.03] },
    method: { name: 'dq', grid: [0, 0.033, 0.281, 0.719, 0.967, 1], periodic: 'lindstedt' },
  },
};

const driven: BeamExample = {
  id: 'dq-forced-response',
  description: 'Tomasiello 1998: a resonance that leans over and jumps',
  state: 45,
  model: {
    version: 1,
    kind: 'beam',
    name: 'Driven steel strip',
    length: 0.5,
    EI: 2.8,
    massPerLength: 0.314,
    EA: 8.4e6,
    ends: ['clamped', 'clamped'],
    loads: [{ type: 'pressure', value: 3 }],
    probes: [[0.25]],
    analysis: { type: 'forced-response', from: 25, to: 80, damping: 0.02 },
    method: { name: 'dq', points: 11 },
  },
};

export const DQ_BEAM_EXAMPLES: BeamExample[] = [tuned, driven];
