import type { PointSupport } from '../../../model/types';
import type { Kind } from './term';

export const pointSupport = {
  uses: { type: 'point supports', at: null, stiffness: null },
  term: ({ at, stiffness = Infinity }) => ({ point: at, bearing: { ends: [at, at], stiffness, bending: 0 } }),
} as const satisfies Kind<PointSupport>;
