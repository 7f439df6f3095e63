import { evenTimes, nearestIndex, sweepFrequencies } from '../dynamic-lists';
import { MATERIALS } from '../materials';
import { corners, type Example, type ExampleGroup } from './example';

const blast: Example = {
  id: 'blast-panel',
  description: 'A pressure pulse of 4 ms, and the ringing after it',
  state: 12,
  model: {
    version: 1,
    name: 'Panel under a blast',
    outline: corners([0, 0, 'simple'], [1.2, 0, 'simple'], [1.2, 0.8, 'simple'], [0, 0.8, 'simple']),
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.012 },
    loads: [{ type: 'pressure', value: 30e3, time: 'max(0, 1 - t/0.004)' }],
    probes: [[0.6, 0.4]],
    analysis: { type: 'transient', times: evenTimes(0.05, 125), damping: 0.02 },
    tolerance: 1e-3,
  },
};

const SWEEP = sweepFrequencies({ from: 5, to: 50, count: 121 });

const floor: Example = {
  id: 'machine-floor',
  description: 'Which speeds of a machine shake the floor',
  state: 2 * nearestIndex(SWEEP, 20.8),
  model: {
    version: 1,
    name: 'Machine floor',
    outline: corners([0, 0, 'simple'], [9, 0, 'simple'], [9, 6, 'simple'], [0, 6, 'simple']),
    section: { type: 'solid', material: MATERIALS.concrete.material, thickness: 0.16 },
    loads: [{ type: 'point', at: [2.5, 2], value: 2000 }],
    probes: [
      [2.5, 4],
      [6.5, 2.5],
    ],
    analysis: { type: 'harmonic', frequencies: SWEEP, damping: 0.04 },
    tolerance: 1e-3,
  },
};

export const DYNAMIC_EXAMPLES: ExampleGroup = { title: 'Dynamics', examples: [blast, floor] };
