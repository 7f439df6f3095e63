/** Ready-made shapes. Outer edges start simply supported, so that every template can carry a load. */
import type { CircleLoop, EdgeSupport, Loop, PathLoop, Point } from '../../model/types';
import { tidy } from '../../model/units';

export interface Shape {
  outline: Loop;
  holes?: Loop[];
}

export interface Template {
  label: string;
  /** The shape at a given overall width. */
  build(width: number): Shape;
}

export function polygon(corners: Point[], support?: EdgeSupport): PathLoop {
  return { type: 'path', edges: corners.map((from) => ({ from, ...(support && { support }) })) };
}

function scaled(width: number, ...corners: Point[]): Shape {
  const points = corners.map(([x, y]): Point => [tidy(x * width), tidy(y * width)]);
  return { outline: polygon(points, 'simple') };
}

function disc(width: number): CircleLoop {
  return { type: 'circle', center: [0, 0], radius: width / 2, support: 'simple' };
}

const SINE_60 = Math.sqrt(3) / 2;

export const TEMPLATES = {
  rectangle: { label: 'Rectangle', build: (width) => scaled(width, [0, 0], [1, 0], [1, 0.7], [0, 0.7]) },
  skew: { label: 'Skew', build: (width) => scaled(width, [0, 0], [0.7, 0], [1, 0.6 * SINE_60], [0.3, 0.6 * SINE_60]) },
  trapezoid: { label: 'Trapezoid', build: (width) => scaled(width, [0, 0], [1, 0], [0.8, 0.7], [0.2, 0.7]) },
  triangle: { label: 'Triangle', build: (width) => scaled(width, [0, 0], [1, 0], [0.5, SINE_60]) },
  ell: { label: 'L-shape', build: (width) => scaled(width, [0, 0], [1, 0], [1, 0.5], [0.5, 0.5], [0.5, 1], [0, 1]) },
  polygon: {
    label: 'Regular polygon',
    build(width) {
      const y = SINE_60 / 2;
      return scaled(width, [-0.25, -y], [0.25, -y], [0.5, 0], [0.25, y], [-0.25, y], [-0.5, 0]);
    },
  },
  circle: { label: 'Circle', build: (width) => ({ outline: disc(width) }) },
  ellipse: {
    label: 'Ellipse',
    build: (width) => ({
      outline: { type: 'ellipse', center: [0, 0], radii: [width / 2, tidy(0.3 * width)], support: 'simple' },
    }),
  },
  annulus: {
    label: 'Annulus',
    build: (width) => ({ outline: disc(width), holes: [{ type: 'circle', center: [0, 0], radius: width / 5 }] }),
  },
  sector: {
    label: 'Sector',
    build: (width) => ({
      outline: {
        type: 'path',
        edges: [
          { from: [0, 0], support: 'simple' },
          {
            from: [width, 0],
            curve: { type: 'arc', through: [tidy(0.8 * width), tidy(0.6 * width)] },
            support: 'simple',
          },
          { from: [0, width], support: 'simple' },
        ],
      },
    }),
  },
} satisfies Record<string, Template>;

export type TemplateName = keyof typeof TEMPLATES;
