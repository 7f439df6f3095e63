import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { newPlateCommand } from '../../src/app/commands/sketch';
import { useTool } from '../../src/app/sketch/active-tool';
import { layOut } from '../../src/app/sketch/labels/layout';
import { routeLoop } from '../../src/app/sketch/tools/draw/route';
import { currentModel, edit, isBlank, undo } from '../../src/app/store/document';
import { useNotice } from '../../src/app/store/notice';
import { curvatureAt, unitTangent } from '../../src/geometry/curves';
import { loopArea, loopCurves } from '../../src/geometry/loops';
import { distance } from '../../src/geometry/plane';
import { polygon } from '../../src/geometry/templates/shapes';
import type { Point } from '../../src/model/types';
import { click, corners, drag, enter, press, SQUARE, startWith, undoSteps } from './driver';

const TRIANGLE: Point[] = [
  [0, 0],
  [0.5, 0],
  [0, 0.5],
];

function clickAll(points: Point[]): void {
  for (const at of points) click(at);
}

beforeEach(() => startWith());

describe('the outline tool', () => {
  beforeEach(() => press('p'));

  it.each([
    ['a click on the first corner', () => click([0.005, 0.005])],
    ['a double click', () => click([0, 0.5])],
    ['Enter', () => press('Enter')],
  ])('closes on %s, in one undo step', (_, close) => {
    clickAll(TRIANGLE);
    close();
    expect(corners()).toEqual(TRIANGLE);
    expect(undoSteps()).toBe(1);
    expect(useTool.getState().tool.id).toBe('select');
  });

  it('snaps to the grid, holds an angle with Shift and leaves the grid with Alt', () => {
    click([0.002, -0.003]);
    click([0.698, 0.08], { shift: true });
    click([0.1234, 0.5678], { alt: true });
    press('Enter');
    expect(corners()).toEqual([
      [0, 0],
      [0.7, 0],
      [0.1234, 0.5678],
    ]);
  });

  it('takes back a corner on Backspace and does not close with two', () => {
    clickAll([
      [0, 0],
      [0.5, 0],
      [0.9, 0.9],
    ]);
    press('Backspace');
    press('Enter');
    expect(corners()).toEqual(SQUARE);
    click([0, 0.5]);
    press('Enter');
    expect(corners()).toEqual(TRIANGLE);
  });

  it('leaves the model alone on Escape', () => {
    clickAll(TRIANGLE);
    press('Escape');
    expect(undoSteps()).toBe(0);
    expect(useTool.getState().state.draft).toBeUndefined();
  });

  it('removes what the new outline strands, says so, and brings it back on undo', () => {
    const kept = { type: 'point', at: [0.1, 0.1], value: 1 } as const;
    startWith({
      outline: { type: 'circle', center: [0, 0], radius: 2, id: 'rim' },
      loads: [
        { ...kept, at: [0.1, 0.1] },
        { ...kept, at: [0.9, 0.9] },
        { type: 'edge', edge: 'rim', force: 1 },
      ],
      supports: [
        { type: 'point', at: [0.5, 0] },
        { type: 'point', at: [1, 1] },
      ],
    });
    const before = currentModel();
    press('p');
    clickAll(TRIANGLE);
    press('Enter');
    expect(currentModel().loads).toEqual([kept]);
    expect(currentModel().supports).toEqual([{ type: 'point', at: [0.5, 0] }]);
    expect(useNotice.getState().notice?.text).toContain('2 loads and 1 support');
    undo();
    expect(currentModel()).toBe(before);
  });
});

describe('the hole tools', () => {
  it.each([
    ['a drag', () => drag([0.5, 0.5], [0.6, 0.5])],
    [
      'two clicks',
      () =>
        clickAll([
          [0.5, 0.5],
          [0.5, 0.6],
        ]),
    ],
  ])('draw a circle by %s', (_, draw) => {
    press('h');
    press('c');
    draw();
    expect(currentModel().holes).toEqual([{ type: 'circle', center: [0.5, 0.5], radius: 0.1 }]);
  });

  it('draw a polygon', () => {
    const hole: Point[] = [
      [0.2, 0.2],
      [0.4, 0.2],
      [0.3, 0.4],
    ];
    press('h');
    clickAll([...hole, hole[0]]);
    expect(corners(currentModel().holes?.[0])).toEqual(hole);
    expect(corners()).toEqual(SQUARE);
  });
});

describe('snapping', () => {
  const landed = (): Point | undefined => useTool.getState().state.draft?.points?.at(-1);
  beforeEach(() => {
    startWith({
      outline: polygon([
        [0.003, 0.003],
        [1.003, 0.003],
        [0.777, 0.913],
      ]),
    });
    press('h');
  });

  it.each<[string, Point, Point]>([
    ['a corner', [0.77, 0.92], [0.777, 0.913]],
    ['a midpoint', [0.51, 0.01], [0.503, 0.003]],
    ['a line through a corner', [0.781, 0.302], [0.777, 0.3]],
  ])('finds %s', (_, at, expected) => {
    click(at);
    expect(landed()).toEqual(expected);
  });

  it('finds an angle of 15° and a round length', () => {
    clickAll([
      [0.2, 0.2],
      [0.2 + 0.1735, 0.2 + 0.1002],
    ]);
    expect(landed()).toEqual([expect.closeTo(0.2 + 0.1 * Math.sqrt(3), 12), 0.3]);
  });
});

describe('curves', () => {
  beforeEach(() => press('p'));

  it('mixes lines, arcs and splines in one loop and one undo step', () => {
    enter('0, 0', '400 < 0');
    press('a');
    enter('@0, 200', '500, 100');
    press('s');
    enter('300, 250', '100, 180', '0, 200');
    press('l');
    press('Enter');
    expect(currentModel().outline).toEqual({
      type: 'path',
      edges: [
        { from: [0, 0] },
        { from: [0.4, 0], curve: { type: 'arc', through: [0.5, 0.1] } },
        {
          from: [0.4, 0.2],
          curve: {
            type: 'spline',
            through: [
              [0.3, 0.25],
              [0.1, 0.18],
            ],
          },
        },
        { from: [0, 0.2] },
      ].map((edge) => ({ ...edge, support: 'simple' })),
    });
    expect(undoSteps()).toBe(1);
  });

  it('closes a line with an arc of a typed radius', () => {
    enter('0, 0', '200 < 0');
    press('a');
    press('Enter');
    expect(enter('99')).toContain('100 mm or more');
    enter('100');
    expect(Math.abs(loopArea(currentModel().outline))).toBeCloseTo((Math.PI * 0.01) / 2, 12);
  });

  it('does not close points in a line', () => {
    enter('0, 0', '100', '100');
    press('Enter');
    expect(undoSteps()).toBe(0);
    expect(useNotice.getState().notice?.text).toContain('no area');
  });

  it('closes a spline through its points with no jump in direction or curvature', () => {
    const radii = fc.array(fc.integer({ min: 50, max: 100 }), { minLength: 3, maxLength: 12 });
    const smooth = fc.property(radii, (sizes) => {
      const step = (2 * Math.PI) / sizes.length;
      const points = sizes.map((size, index): Point => [size * Math.cos(index * step), size * Math.sin(index * step)]);
      const curves = loopCurves(routeLoop([...points, points[0]].map((at) => ({ at, by: 'spline' }))));
      curves.forEach((curve, index) => {
        const next = curves[(index + 1) % curves.length];
        expect(curve.point(0)).toEqual(points[index]);
        expect(distance(unitTangent(curve, 1), unitTangent(next, 0))).toBeLessThan(1e-10);
        expect(curvatureAt(curve, 1)).toBeCloseTo(curvatureAt(next, 0), 9);
      });
    });
    fc.assert(smooth, { seed: 1, numRuns: 30 });
  });
});

describe('typing', () => {
  beforeEach(() => press('p'));

  it.each<[string, Point]>([
    ['120', [0.22, 0.1]],
    ['120, 45', [0.12, 0.045]],
    ['120 < 90', [0.1, 0.22]],
    ['@-50,25', [0.05, 0.125]],
    ['2,5 cm; 1 in', [0.025, 0.0254]],
    ['1 1/2 in < 180°', [0.0619, 0.1]],
  ])('reads %s', (text, expected) => {
    expect(enter('100,100', text)).toBeUndefined();
    expect(useTool.getState().state.draft?.points).toEqual([[0.1, 0.1], expected]);
  });

  it.each([
    ['120,45', 'Write 120.45'],
    ['12 kg', 'Use a unit such as mm'],
    ['1, 2, 3', 'two numbers'],
    ['0', 'the last point'],
  ])('refuses %s and keeps the points', (text, cure) => {
    expect(enter('100, 100', text)).toContain(cure);
    expect(useTool.getState().state.draft?.points).toEqual([[0.1, 0.1]]);
  });

  it('closes a loop that comes back to its start', () => {
    enter('0, 0', '100 < 0', '100 < 120', '100 < 240');
    expect(corners()).toHaveLength(3);
  });

  it('sizes a rectangle and then a hole', () => {
    press('r');
    enter('0, 0', '600 x 400');
    press('c');
    enter('300, 200', '80');
    expect(corners()).toEqual([
      [0, 0],
      [0.6, 0],
      [0.6, 0.4],
      [0, 0.4],
    ]);
    expect(currentModel().holes).toEqual([{ type: 'circle', center: [0.3, 0.2], radius: 0.04 }]);
    expect(undoSteps()).toBe(2);
  });
});

describe('an empty page', () => {
  it('gives way to the old plate at the second Escape, and is empty again after undo', () => {
    startWith({ loads: [{ type: 'point', at: [0.1, 0.1], value: 1 }] });
    const before = currentModel();
    newPlateCommand.run();
    click([0, 0]);
    press('Escape');
    expect(isBlank()).toBe(true);
    press('Escape');
    expect(isBlank()).toBe(false);
    expect(currentModel()).toBe(before);
    newPlateCommand.run();
    press('r');
    drag([0, 0], [0.3, 0.2]);
    expect(currentModel().loads).toBeUndefined();
    expect(isBlank()).toBe(false);
    press('z', { ctrlKey: true });
    expect(isBlank()).toBe(true);
    press('c');
    drag([0, 0], [0.3, 0]);
    expect(currentModel()).toMatchObject({ outline: { type: 'circle' } });
    press('b');
    expect(currentModel()).toBe(before);
  });
});

describe('dimensions', () => {
  const camera = { centre: [0.5, 0.5] as Point, pixel: 0.002, width: 800, height: 800 };
  const labels = () => layOut(currentModel(), camera, 'mm').dimensions;
  const retype = (name: string, value: number) => {
    const label = labels().find((each) => each.name === name);
    edit((model) => label?.change(model, value));
  };

  it('stretch an edge and keep the right angles', () => {
    startWith({
      outline: polygon([
        [0, 0],
        [1, 0],
        [1, 0.4],
        [0.3, 0.4],
        [0.3, 1],
        [0, 1],
      ]),
    });
    retype('Edge 5, length', 0.5);
    expect(corners()).toEqual([
      [0, 0],
      [1.2, 0],
      [1.2, 0.4],
      [0.5, 0.4],
      [0.5, 1],
      [0, 1],
    ]);
  });

  it.each([0.1, 0.9])('give an arc %s high a radius, on the same side of its centre', (height) => {
    startWith({
      outline: {
        type: 'path',
        edges: [{ from: [0, 0] }, { from: [0.6, 0], curve: { type: 'arc', through: [0.3, height] } }],
      },
    });
    retype('Edge 2, radius', 0.5);
    expect(loopCurves(currentModel().outline)[1].point(0.5)[1]).toBeCloseTo(height, 12);
    retype('Edge 2, radius', 0.34);
    expect(loopCurves(currentModel().outline)[1].point(0.5)[1]).toBeCloseTo(height < 0.5 ? 0.18 : 0.5, 12);
  });

  it('stay few on a plate of 400 edges', () => {
    const gear = Array.from({ length: 400 }, (_, index): Point => {
      const [radius, angle] = [index % 2 ? 0.3 : 0.5, (index * Math.PI) / 200];
      return [0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)];
    });
    startWith({ outline: polygon(gear) });
    expect(labels().length).toBeLessThanOrEqual(24);
  });
});
