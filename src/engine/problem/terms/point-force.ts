import type { PointLoad } from '../../../model/types';
import type { Kind } from './term';

export const pointForce = {
  uses: { type: 'point loads', at: null, value: null },
  term: ({ at, value }) => ({ point: at, force: value }),
} as const satisfies Kind<PointLoad>;
