import type { PressureLoad } from '../../../model/types';
import { intensity, type Kind } from './term';

export const pressure = {
  uses: { type: 'pressures', value: null, over: 'pressure patches' },
  term: ({ value, over }, path) => ({
    pressure: intensity(value, `${path}.value`),
    area: over && { kind: 'patch', loop: over, path: `${path}.over` },
    expressions: [value],
  }),
} as const satisfies Kind<PressureLoad>;
