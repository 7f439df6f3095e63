import type { PointMass } from '../../../model/types';
import type { Kind } from './term';

export const pointMass = {
  uses: { at: 'point masses', mass: null },
  term: ({ at, mass }) => ({ point: at, mass }),
} as const satisfies Kind<PointMass>;
