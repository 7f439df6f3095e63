import type { ColumnSupport, Loop, Point, Stiffness } from '../../../model/types';
import type { Kind } from './term';

export function headLoop({ at: [x, y], radius = 0, size }: ColumnSupport): Loop {
  if (!size) return { type: 'circle', center: [x, y], radius };
  const [a, b] = [size[0] / 2, size[1] / 2];
  const corners: Point[] = [
    [x - a, y - b],
    [x + a, y - b],
    [x + a, y + b],
    [x - a, y + b],
  ];
  return { type: 'path', edges: corners.map((from) => ({ from })) };
}

const spring = (stiffness: Stiffness = 0): number => (stiffness === 'fixed' ? Infinity : stiffness);

/** The defaults have turned its storey into springs, and its drop into a region. */
export const column = {
  uses: {
    type: 'columns',
    at: null,
    radius: null,
    size: 'rectangular columns',
    axial: null,
    bending: null,
    storey: null,
    drop: null,
  },
  term: (own, path) => ({
    area: { kind: 'head', loop: headLoop(own), path },
    bearing: { ends: [own.at, own.at], stiffness: spring(own.axial), bending: spring(own.bending) },
  }),
} as const satisfies Kind<ColumnSupport>;
