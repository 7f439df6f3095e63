import type { BeamModel } from '../beam-types';
import type { BeamExample } from './example';

/** A steel bar of 40 by 60 mm. */
export const NEW_BEAM: BeamModel = {
  version: 1,
  kind: 'beam',
  length: 2,
  EI: 151200,
  massPerLength: 18.84,
  ends: ['simple', 'simple'],
  loads: [{ type: 'point', at: [1], value: 1000 }],
  probes: [[1]],
};

export const BEAM_EXAMPLES: BeamExample[] = [
  {
    id: 'propped-cantilever',
    description: 'Moment and shear under a spread load and a point load',
    model: {
      version: 1,
      kind: 'beam',
      name: 'Propped cantilever',
      length: 4,
      EI: 4.08e6,
      massPerLength: 22.4,
      ends: ['clamped', 'simple'],
      loads: [
        { type: 'pressure', value: 5000 },
        { type: 'point', at: [2.5], value: 12000 },
      ],
      probes: [[2]],
    },
  },
  {
    id: 'beam-on-foundation',
    description: 'A rail that lifts to each side of two wheels',
    model: {
      version: 1,
      kind: 'beam',
      name: 'Beam on an elastic foundation',
      length: 12,
      EI: 6.4e6,
      massPerLength: 60,
      ends: ['free', 'free'],
      foundation: { winkler: 3e7 },
      loads: [
        { type: 'point', at: [4.75], value: 1e5 },
        { type: 'point', at: [7.25], value: 1e5 },
      ],
      probes: [[6]],
    },
  },
  {
    id: 'stretched-beam',
    description: 'The frequency rises with the amplitude between held ends',
    state: 7,
    model: {
      version: 1,
      kind: 'beam',
      name: 'Backbone of a stretched beam',
      length: 0.5,
      EI: 2.8,
      massPerLength: 0.314,
      EA: 8.4e6,
      ends: ['clamped', 'clamped'],
      probes: [[0.25]],
      analysis: { type: 'backbone', amplitudes: [0.0005, 0.001, 0.0015, 0.002, 0.0025, 0.003, 0.0035, 0.004] },
    },
  },
];
