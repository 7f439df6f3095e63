import type { InPlaneLoad } from '../../../model/types';
import type { Kind } from './term';

export const inPlaneForce = {
  uses: { type: 'in-plane point forces', at: null, value: null, radius: null },
  term: ({ at, value, radius }) => ({ point: at, spread: { radius, inPlane: value } }),
} as const satisfies Kind<InPlaneLoad>;
