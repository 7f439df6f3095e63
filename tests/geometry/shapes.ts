/** Plates that are hard to mesh, and short ways to write them. */
import type { DomainInput } from '../../src/geometry/domain';
import type { Edge, Loop, PathLoop, Point } from '../../src/model/types';

export const path = (...edges: Edge[]): PathLoop => ({ type: 'path', edges });
export const polygon = (...corners: Point[]): PathLoop => path(...corners.map((from) => ({ from })));
export const disc = (x: number, y: number, radius: number): Loop => ({ type: 'circle', center: [x, y], radius });
export const arc = (from: Point, through: Point): Edge => ({ from, curve: { type: 'arc', through } });
export const bezier = (from: Point, ...controls: Point[]): Edge => ({ from, curve: { type: 'bezier', controls } });
export const polar = (radius: number, angle: number): Point => [radius * Math.cos(angle), radius * Math.sin(angle)];

export function rectangle(left: number, bottom: number, right: number, top: number): PathLoop {
  return polygon([left, bottom], [right, bottom], [right, top], [left, top]);
}

export interface Marks {
  holes?: Loop[];
  points?: Point[];
  lines?: [Point, Point][];
  areas?: Loop[];
  edgeKey?: DomainInput['edgeKey'];
}

export function plate(outline: Loop, marks: Marks = {}): DomainInput {
  const { holes = [], points = [], lines = [], areas = [], edgeKey = () => '' } = marks;
  return {
    outline,
    holes,
    edgeKey,
    points: points.map((at, i) => ({ at, path: `loads.${i}.at` })),
    lines: lines.map(([from, to], i) => ({ from, to, path: `supports.${i}` })),
    areas: areas.map((loop, i) => ({ loop, path: `regions.${i}.loop` })),
  };
}

export const square = rectangle(0, 0, 1, 1);
export const bracket = plate(polygon([0, 0], [1, 0], [1, 0.5], [0.5, 0.5], [0.5, 1], [0, 1]), {
  holes: [disc(0.25, 0.25, 0.1)],
});

const grid = Array.from({ length: 100 }, (_, i): Point => [0.05 + 0.1 * (i % 10), 0.05 + 0.1 * Math.floor(i / 10)]);
const teeth = Array.from({ length: 364 }, (_, i) => polar(i % 4 < 2 ? 1 : 0.93, (2 * Math.PI * i) / 364));
const ownKey: DomainInput['edgeKey'] = ({ edge }) => `${edge}`;

/** Each with the most triangles that it may take. */
export const hardPlates: Record<string, [DomainInput, number]> = {
  'wedge of one degree': [plate(polygon([0, 0], [1, 0], polar(1, Math.PI / 180))), 60],
  'flat triangle': [plate(polygon([0, 0], [1, 0], [0.3, 0.001])), 230],
  'thin notch': [plate(polygon([0, 0], [1, 0], [1, 0.5], [0.3, 0.5], [1, 0.50001], [1, 1], [0, 1])), 20],
  'three cusps': [
    plate(
      path(
        { from: [0, 0] },
        arc([2, 0], [2 - Math.SQRT1_2, 1 - Math.SQRT1_2]),
        arc([1, 1], [Math.SQRT1_2, 1 - Math.SQRT1_2]),
      ),
    ),
    30,
  ],
  'osculating cusp': [plate(path({ from: [0, 0] }, { from: [3, 0] }, bezier([3, 2], [2, 0], [1, 0]))), 40],
  crescent: [plate(path(arc([-1, 0], [0, 1]), arc([1, 0], [0, 0.97]))), 80],
  'flat lens': [plate(path(arc([0, 0], [0.5, -0.01]), { from: [1, 0] })), 60],
  teardrop: [plate(path(bezier([0, 0], [2, -1], [2, 1]))), 20],
  'control points on the ends': [
    plate(
      path(bezier([0, 0], [0, 0], [0.7, -0.5]), { from: [1, 0] }, bezier([1, 1], [0.5, 1.5], [0, 1]), { from: [0, 1] }),
    ),
    90,
  ],
  'heavy conic': [
    plate(
      path(
        { from: [0, 0] },
        { from: [1, 0], curve: { type: 'bezier', controls: [[1, 1]], weights: [50] } },
        { from: [0, 1] },
      ),
    ),
    120,
  ],
  'slender ellipse': [plate({ type: 'ellipse', center: [0, 0], radii: [1, 0.05], angle: 30 }), 70],
  'tiny edge': [plate(polygon([0, 0], [0.4, 0], [0.400001, 0], [1, 0], [1, 1], [0, 1]), { edgeKey: ownKey }), 140],
  'tiny hole': [plate(square, { holes: [disc(0.4, 0.4, 1e-5)] }), 200],
  gear: [plate(polygon(...teeth), { holes: [disc(0, 0, 0.2)] }), 830],
  'strip 50:1': [plate(rectangle(0, 0, 50, 1)), 60],
  'strip 1000:1': [plate(rectangle(0, 0, 1000, 1)), 630],
  'straight ligament': [plate(square, { holes: [rectangle(0.1, 1e-4, 0.9, 0.5)] }), 430],
  'thin ring': [plate(disc(0, 0, 0.5), { holes: [disc(0, 0, 0.4999)] }), 1800],
  'hole near an edge': [plate(square, { holes: [disc(0.43, 0.2001, 0.2)] }), 140],
  'eccentric ring': [plate(disc(0, 0, 1), { holes: [disc(0.06, 0.08, 0.8999)] }), 310],
  'hundred holes': [plate(square, { holes: grid.map(([x, y]) => disc(x, y, 0.02)) }), 3800],
  'hundred columns': [
    plate(square, {
      areas: grid.flatMap(([x, y]) => [rectangle(x - 0.02, y - 0.02, x + 0.02, y + 0.02), disc(x, y, 0.005)]),
    }),
    12000,
  ],
  'tangent areas': [plate(square, { areas: [disc(0.5, 0.5, 0.5), disc(0.5, 0.7, 0.3), disc(0.5, 0.3, 0.1)] }), 170],
  'slender horns': [plate(square, { areas: [disc(0.5, 0.5, 0.4), disc(0.5006, 0.5008, 0.399)] }), 4000],
  'lens among walls': [
    plate(rectangle(0, 0, 6, 6), {
      points: [
        [4, 2],
        [0, 3],
      ],
      lines: [
        [
          [5, 1],
          [0, 4],
        ],
        [
          [6, 5],
          [1, 2],
        ],
        [
          [4, 3],
          [5, 6],
        ],
      ],
      areas: [disc(3, 2, 1), disc(5, 5, 3), rectangle(1, 1, 4, 4)],
    }),
    300,
  ],
  'crossing walls': [
    plate(square, {
      holes: [disc(0.3, 0.3, 0.1)],
      lines: [
        [
          [-1, -1],
          [2, 2],
        ],
        [
          [0, 0.7],
          [1, 0.72],
        ],
        [
          [0.1, 0.72],
          [0.9, 0.7],
        ],
      ],
    }),
    240,
  ],
  'point near an edge': [plate(disc(0, 0, 1), { points: [polar(0.9999, 0.3)] }), 80],
};
