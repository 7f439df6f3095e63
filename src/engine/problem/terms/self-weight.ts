import type { SelfWeight } from '../../../model/types';
import { STANDARD_GRAVITY } from '../../../model/units';
import type { Kind } from './term';

export const selfWeight = {
  uses: { type: 'self-weight', gravity: null },
  term: ({ gravity = STANDARD_GRAVITY }) => ({ acceleration: gravity }),
} as const satisfies Kind<SelfWeight>;
