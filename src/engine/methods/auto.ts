import { actsInPlane } from '../../model/load-cases';
import { solveAdaptively } from '../auto/solver';
import { NO_FORCED_RESPONSE } from '../beam/requirements';
import type { Method, Solver } from '../method';
import { whyNotAsShell } from './trefftz-shell/scope';

// Nearly every solve needs the flat solver, so only that of shells is split off.
const solveAutomatically: Solver = async (model, options, control) => {
  const solver = model.surface === undefined ? solveAdaptively : (await import('./trefftz-shell/refine')).refineShell;
  return solver(model, options, control);
};

export const auto: Method = {
  name: 'auto',
  title: 'Automatic',
  source: 'Adaptive hp triangles after Pechstein and Schöberl 2017',
  ownTheory: ({ surface }) => (surface === undefined ? 'auto' : 'mindlin'),
  options: {},
  whyNot(model) {
    if (model.surface !== undefined) return whyNotAsShell(model);
    const { analysis, loads = [] } = model;
    if (analysis?.type === 'transient' && loads.some((load) => actsInPlane(load) && (load.time ?? 1) !== 1)) {
      return 'In-plane edge loads are a part of the membrane state, which cannot change in time. Remove their "time".';
    }
    return null;
  },
  load: async () => solveAutomatically,
  beams: {
    whyNot: ({ analysis }) => (analysis?.type === 'forced-response' ? NO_FORCED_RESPONSE : null),
    load: async () => (await import('../beam/solver')).solveBeam,
  },
};
