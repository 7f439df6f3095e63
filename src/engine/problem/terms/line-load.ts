import type { LineLoad } from '../../../model/types';
import { intensity, type Kind } from './term';

export const lineLoad = {
  uses: { type: 'line loads', from: null, to: null, value: null },
  term: ({ from, to, value }, path) => ({
    line: { from, to },
    bending: { force: intensity(value, `${path}.value`), moment: intensity(0, path) },
  }),
} as const satisfies Kind<LineLoad>;
