import type { LineSupport } from '../../../model/types';
import type { Kind } from './term';

export const wall = {
  uses: { type: 'walls', from: null, to: null, stiffness: null },
  term: ({ from, to, stiffness = Infinity }) => ({
    line: { from, to },
    bearing: { ends: [from, to], stiffness, bending: 0 },
  }),
} as const satisfies Kind<LineSupport>;
