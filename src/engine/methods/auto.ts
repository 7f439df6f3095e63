import { actsInPlane } from '../../model/load-cases';
import { solveAdaptively } from '../auto/solver';
import { NO_FORCED_RESPONSE } from '../beam/requirements';
import type { Method, Scope, Solver } from '../method';
import { FEATURES } from '../problem/terms/table';
import { SHELL_SCOPE } from './trefftz-shell/scope';

// Nearly every solve needs the flat solver, so only that of shells is split off.
const solveAutomatically: Solver = async (model, options, control) => {
  const solver = model.surface === undefined ? solveAdaptively : (await import('./trefftz-shell/refine')).refineShell;
  return solver(model, options, control);
};

const ANALYSES: Scope['analyses'] = ['static', 'modes', 'buckling', 'large-deflection', 'transient', 'harmonic'];

/** The general engine integrates every form of term, so it takes every kind. */
const FLAT: Scope = {
  analyses: ANALYSES,
  takes: FEATURES,
  whyNot: ({ analysis, loads = [] }) =>
    analysis?.type === 'transient' && loads.some((load) => actsInPlane(load) && (load.time ?? 1) !== 1)
      ? 'In-plane loads are a part of the membrane state, which cannot change in time. Remove their "time".'
      : null,
};

const CURVED: Scope = {
  ...SHELL_SCOPE,
  reword: (refusal) => `${refusal.replace(/^It/, 'A curved shell')} Change that, or remove the surface.`,
};

export const auto: Method = {
  name: 'auto',
  title: 'Automatic',
  source: 'Adaptive hp triangles after Pechstein and Schöberl 2017',
  ownTheory: ({ surface }) => (surface === undefined ? 'auto' : 'mindlin'),
  options: {},
  scope: ({ surface }) => (surface === undefined ? FLAT : CURVED),
  load: async () => solveAutomatically,
  beams: {
    scope: {
      analyses: [...ANALYSES, 'backbone'],
      takes: [
        'pressures',
        'point loads',
        'self-weight',
        'springs at the ends',
        'a Winkler foundation',
        'a Pasternak foundation',
        'a cubic foundation',
        'prestress',
        'initial conditions',
        'damping',
      ],
      reword: (refusal, { analysis }) => (analysis?.type === 'forced-response' ? NO_FORCED_RESPONSE : refusal),
    },
    load: async () => (await import('../beam/solver')).solveBeam,
  },
};
