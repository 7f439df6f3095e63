/** The features that a model uses as a whole, and by its analysis. */
import type { BeamAnalysis, BeamModel } from '../../../model/beam-types';
import { loadCases } from '../../../model/load-cases';
import type { PlateModel } from '../../../model/types';
import type { Kind } from './term';

export const wholePlate = {
  uses: {
    holes: { name: 'holes', when: ({ holes = [] }) => holes.length > 0 },
    surface: { name: 'a curved surface', when: ({ surface }) => surface !== undefined },
    combinations: {
      name: 'load cases',
      when: (_, model) => (model.analysis?.type ?? 'static') === 'static' && loadCases(model).length > 0,
    },
  },
} as const satisfies Kind<Pick<PlateModel, 'holes' | 'surface' | 'combinations'>>;

export const wholeBeam = {
  uses: {
    ends: { name: 'springs at the ends', when: ({ ends }) => ends.some((end) => typeof end === 'object') },
    prestress: { name: 'prestress', when: ({ prestress }) => Boolean(prestress?.N) },
  },
} as const satisfies Kind<Pick<BeamModel, 'ends' | 'prestress'>>;

type Start = Pick<Extract<BeamAnalysis, { type: 'transient' }>, 'initial' | 'damping'>;

export const motion = {
  uses: { initial: 'initial conditions', damping: 'damping' },
  term: ({ initial = {} }) => ({ expressions: Object.values(initial) }),
} as const satisfies Kind<Start>;
