/** The families of shapes that a few numbers describe, each drawn anticlockwise with its first edge along x. */

import type { Edge, Point } from '../../model/types';
import { distance, turn } from '../plane';

export type Values = Record<string, number>;

export interface Parameter {
  key: string;
  label: string;
  quantity: 'length' | 'angle' | 'count';
  /** The value must lie strictly between these. Lengths are above 0 unless told. */
  range?(values: Values): [above: number, below: number];
}

export interface PathFamily {
  parameters: Parameter[];
  fits(corners: number): boolean;
  /** The values that these corners would have, were they of this family. The first is at the origin. */
  guess(corners: Point[]): Values;
  edges(values: Values): Edge[];
  /** Keeps its centre in place when edited, and not its first corner. */
  centred?: boolean;
}

const MOST_SIDES = 64;

const DEGREE = Math.PI / 180;
const ANY = (): [number, number] => [-Infinity, Infinity];

export const length = (key: string, label: string, range?: Parameter['range']): Parameter => ({
  key,
  label,
  quantity: 'length',
  range,
});
const angle = (below: number): Parameter => ({
  key: 'angle',
  label: 'Angle',
  quantity: 'angle',
  range: () => [0, below],
});
const lines = (...corners: Point[]): Edge[] => corners.map((from) => ({ from }));
const polar = (radius: number, degrees: number): Point => [
  radius * Math.cos(degrees * DEGREE),
  radius * Math.sin(degrees * DEGREE),
];
const bearing = (point: Point): number => (turn([1, 0], point) / DEGREE + 360) % 360;

const [WIDTH, HEIGHT, BASE] = [length('width', 'Width'), length('height', 'Height'), length('base', 'Base')];

export const PATH_FAMILIES = {
  rectangle: {
    parameters: [WIDTH, HEIGHT],
    fits: (count) => count === 4,
    guess: (corners) => ({ width: corners[1][0], height: corners[3][1] }),
    edges: ({ width, height }) => lines([0, 0], [width, 0], [width, height], [0, height]),
  },
  skew: {
    parameters: [BASE, length('side', 'Side'), angle(180)],
    fits: (count) => count === 4,
    guess: (corners) => ({ base: corners[1][0], side: Math.hypot(...corners[3]), angle: bearing(corners[3]) }),
    edges(values) {
      const [x, y] = polar(values.side, values.angle);
      return lines([0, 0], [values.base, 0], [values.base + x, y], [x, y]);
    },
  },
  trapezoid: {
    parameters: [BASE, length('top', 'Top'), HEIGHT, length('offset', 'Top offset', ANY)],
    fits: (count) => count === 4,
    guess: ([, [base], [right], [left, height]]) => ({
      base,
      top: right - left,
      height,
      offset: (left + right - base) / 2,
    }),
    edges({ base, top, height, offset }) {
      const left = (base - top) / 2 + offset;
      return lines([0, 0], [base, 0], [left + top, height], [left, height]);
    },
  },
  triangle: {
    parameters: [BASE, HEIGHT, length('offset', 'Apex offset', ANY)],
    fits: (count) => count === 3,
    guess: ([, [base], [apex, height]]) => ({ base, height, offset: apex - base / 2 }),
    edges: ({ base, height, offset }) => lines([0, 0], [base, 0], [base / 2 + offset, height]),
  },
  ell: {
    parameters: [
      length('width', 'Width', ({ leg }) => [leg, Infinity]),
      length('height', 'Height', ({ foot }) => [foot, Infinity]),
      length('leg', 'Leg width', ({ width }) => [0, width]),
      length('foot', 'Foot height', ({ height }) => [0, height]),
    ],
    fits: (count) => count === 6,
    guess: ([, [width], , [leg, foot], [, height]]) => ({ width, height, leg, foot }),
    edges: ({ width, height, leg, foot }) =>
      lines([0, 0], [width, 0], [width, foot], [leg, foot], [leg, height], [0, height]),
  },
  polygon: {
    parameters: [
      { key: 'sides', label: 'Sides', quantity: 'count', range: () => [2, MOST_SIDES + 1] },
      length('diameter', 'Diameter'),
    ],
    centred: true,
    fits: (count) => count >= 3 && count <= MOST_SIDES,
    guess: (corners) => ({
      sides: corners.length,
      diameter: distance(corners[0], corners[1]) / Math.sin(Math.PI / corners.length),
    }),
    edges: ({ sides, diameter }) =>
      lines(...Array.from({ length: sides }, (_, i) => polar(diameter / 2, ((i - 0.5) * 360) / sides - 90))),
  },
  sector: {
    parameters: [length('radius', 'Radius'), angle(360)],
    fits: (count) => count === 3,
    guess: (corners) => ({ radius: corners[1][0], angle: bearing(corners[2]) }),
    edges: (values) => [
      { from: [0, 0] },
      { from: [values.radius, 0], curve: { type: 'arc', through: polar(values.radius, values.angle / 2) } },
      { from: polar(values.radius, values.angle) },
    ],
  },
} satisfies Record<string, PathFamily>;

export function rangeOf({ range }: Parameter, values: Values): [above: number, below: number] {
  return range?.(values) ?? [0, Infinity];
}
