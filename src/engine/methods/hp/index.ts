import { actsInPlane } from '../../../model/load-cases';
import { NO_FORCED_RESPONSE } from '../../beam/requirements';
import type { Method } from '../method';
import { solveAdaptively } from './adaptive/solver';

export const auto: Method = {
  name: 'auto',
  title: 'Automatic',
  source: 'Adaptive hp triangles after Pechstein and Schöberl 2017',
  options: {},
  whyNot({ surface, analysis, loads = [] }) {
    if (surface !== undefined) return 'It solves flat plates only. Remove the surface.';
    if (analysis?.type === 'transient' && loads.some((load) => actsInPlane(load) && (load.time ?? 1) !== 1)) {
      return 'In-plane edge loads are a part of the membrane state, which cannot change in time. Remove their "time".';
    }
    return null;
  },
  // Nearly every solve needs it, so it is not split off.
  load: async () => solveAdaptively,
  beams: {
    whyNot: ({ analysis }) => (analysis?.type === 'forced-response' ? NO_FORCED_RESPONSE : null),
    load: async () => (await import('../../beam/solver')).solveBeam,
  },
};
