import type { ColumnSupport, PathLoop, Point, SolidSection } from '../types';
import { corners, type ExampleGroup } from './example';

function concrete(thickness: number): SolidSection {
  return { type: 'solid', material: { E: 33e9, nu: 0.2, density: 2500 }, thickness };
}

function rectangle([x, y]: Point, width: number, height = width): PathLoop {
  const [dx, dy] = [width / 2, height / 2];
  return corners([x - dx, y - dy], [x + dx, y - dy], [x + dx, y + dy], [x - dx, y + dy]);
}

const GRID = [2, 8].flatMap((y) => [2, 8, 14].map((x): Point => [x, y]));

const column = (at: Point): ColumnSupport => ({
  type: 'column',
  at,
  size: [0.4, 0.4],
  storey: { height: 3.2 },
  drop: { size: [2, 2], depth: 0.11 },
});

export const SLAB_EXAMPLES: ExampleGroup = {
  title: 'Slabs',
  examples: [
    {
      id: 'slab-with-drops',
      description: 'Six columns with drop panels and a stair opening, under combinations of dead and live load.',
      model: {
        version: 1,
        name: 'Flat slab with drops',
        outline: rectangle([8, 5], 16, 10),
        holes: [rectangle([11, 5], 2)],
        section: concrete(0.22),
        supports: GRID.map(column),
        loads: [
          { type: 'self-weight', case: 'dead' },
          { type: 'pressure', value: 1500, case: 'dead' },
          { type: 'pressure', value: 3000, case: 'live' },
        ],
        combinations: [
          { name: '1.35 G + 1.5 Q', rule: { permanent: 1.35, variable: 1.5 } },
          { name: 'G + Q', rule: { permanent: 1, variable: 1 } },
        ],
        analysis: { type: 'static' },
        tolerance: 1e-3,
      },
    },
    {
      id: 'raft',
      description: 'A raft on Winkler soil carries a floor, a wall and two columns. One end rests on a basement wall.',
      model: {
        version: 1,
        name: 'Raft on soil',
        outline: rectangle([6, 4], 12, 8),
        section: concrete(0.4),
        foundation: { winkler: 3e7 },
        supports: [{ type: 'line', from: [1, 1], to: [1, 7], stiffness: 5e7 }],
        loads: [
          { type: 'self-weight' },
          { type: 'line', from: [4.5, 1.5], to: [4.5, 6.5], value: 2e5 },
          { type: 'pressure', value: 6e5, over: rectangle([9, 2], 1) },
          { type: 'pressure', value: 6e5, over: rectangle([9, 6], 1) },
          { type: 'pressure', value: 1e4 },
        ],
        analysis: { type: 'static' },
        tolerance: 1e-3,
      },
    },
    {
      id: 'panel-with-mass',
      description: 'A 2 kg instrument on an aluminium panel lowers its frequencies. Drag it and watch them move.',
      model: {
        version: 1,
        name: 'Panel with a mass',
        outline: corners([0, 0, 'simple'], [0.6, 0, 'simple'], [0.6, 0.4, 'simple'], [0, 0.4, 'simple']),
        section: { type: 'solid', material: { E: 70e9, nu: 0.33, density: 2700 }, thickness: 0.004 },
        masses: [{ at: [0.2, 0.25], mass: 2 }],
        analysis: { type: 'modes', count: 6 },
        tolerance: 1e-3,
      },
    },
  ],
};
