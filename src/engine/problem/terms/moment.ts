import type { MomentLoad } from '../../../model/types';
import type { Kind } from './term';

export const moment = {
  uses: { type: 'point moments', at: null, value: null, radius: null },
  term: ({ at, value, radius }) => ({ point: at, spread: { radius, couple: value } }),
} as const satisfies Kind<MomentLoad>;
