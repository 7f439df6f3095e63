import { describe, expect, test } from 'vitest';
import { buildDomain } from '../../../src/geometry/domain';
import { curveLength, loopCurves } from '../../../src/geometry/loops';
import { findParts } from '../../../src/io/drawings/parts';
import { readDrawing } from '../../../src/io/drawings/read';
import { box, circle, dxf, line, polygon, read, regular, svg } from './samples';

const { PI } = Math;
const plate = box(0, 0, 100, 60);
const path = (...points: number[][]) => points.slice(1).map((to, i) => line(points[i], to));
const loose = (x, y, w, h) => path([x, y], [x + w, y], [x + w, y + h], [x, y + h], [x, y]);
const shortestEdge = ({ outline, holes }) => Math.min(...[outline, ...holes].flatMap(loopCurves).map(curveLength));
const found = (text: string) => findParts(readDrawing(Buffer.from(text)));
/** The area that two circles of one radius share. */
const lens = (r, apart) => 2 * r * r * Math.acos(apart / (2 * r)) - (apart / 2) * Math.sqrt(4 * r * r - apart ** 2);

describe('cut-outs', () => {
  test.each([
    ['that overlap', [plate, box(30, 23, 14, 14), box(40, 25, 13, 10)], 6000 - 286, 1],
    [
      'of loose lines that overlap',
      [...loose(0, 0, 100, 60), ...loose(30, 23, 14, 14), ...loose(40, 25, 13, 10)],
      6000 - 286,
      1,
    ],
    ['that abut', [plate, box(30, 20, 10, 10), box(40, 22, 10, 5)], 5850, 1],
    ['that are round and overlap', [plate, circle(40, 30, 5), circle(46, 30, 5)], 6000 - 50 * PI + lens(5, 6), 1],
    ['that make a slot', [plate, box(30, 25, 30, 10), circle(30, 30, 5), circle(60, 30, 5)], 5700 - 25 * PI, 1],
    ['across the outline', [plate, circle(0, 25, 3), box(90, 50, 20, 20)], 5900 - 4.5 * PI, 0],
    ['along the outline', [plate, box(40, 0, 10, 10)], 5900, 0],
    ['of loose lines along the outline', [...loose(0, 0, 100, 60), ...loose(40, 0, 10, 10)], 5900, 0],
    ['that are open and end on the outline', [plate, ...path([40, 0], [40, 10], [50, 10], [50, 0])], 5900, 0],
    [
      'reached by a slit of no width',
      [
        polygon([
          [0, 0],
          [100, 0],
          [100, 60],
          [0, 60],
          [0, 0],
          [10, 10],
          [10, 20],
          [20, 20],
          [10, 10],
        ]),
      ],
      5950,
      1,
    ],
  ])('%s are cut exactly', (_, entities, area, holes) => {
    const part = read(dxf(entities));
    expect([part.area, part.holes.length]).toEqual([expect.closeTo(area, 7), holes]);
    expect(shortestEdge(part)).toBeGreaterThan(1);
  });

  test.each([
    ['at a corner', [plate, box(30, 20, 10, 10), box(40, 30, 10, 10)], 5800, 1],
    ['as circles', [plate, circle(40, 30, 5), circle(46, 38, 5)], 6000 - 50 * PI, 1],
    ['the outline', [plate, circle(50, 5, 5)], 6000 - 25 * PI, 0],
    ['the outline with a corner', [plate, polygon(regular(4, 5, 50, 5))], 5950, 0],
  ])('that touch %s are opened there', (_, entities, area, holes) => {
    const part = read(dxf(entities));
    expect(Math.abs(part.area - area)).toBeLessThan(0.6);
    expect(part.holes).toHaveLength(holes);
    expect(shortestEdge(part)).toBeGreaterThan(1);
    buildDomain({ ...part, edgeKey: () => '', points: [], lines: [], areas: [] });
  });

  test('that ring an area, or cross the plate, leave separate parts', () => {
    const ring = [box(20, 10, 40, 5), box(20, 35, 40, 5), box(20, 10, 5, 30), box(55, 10, 5, 30)];
    expect(read(dxf([plate, ...ring])).parts.map(({ area }) => area)).toEqual([4800, 600]);
    expect(read(dxf([plate, box(60, -5, 2, 70)])).parts.map(({ area }) => area)).toEqual([3600, 2280]);
  });
});

describe('the outline survives', () => {
  test('a handle that overshoots its end', () => {
    for (const handle of ['0 -0.006', '0.003 -0.006', '0.01 -0.3']) {
      const part = read(svg(`<path d="M0 0H100V60H0C-1 40 ${handle} 0 0Z"/><circle cx="50" cy="30" r="5"/>`));
      expect([Math.round(part.area / 100), part.holes.length]).toEqual([59, 1]);
    }
  });

  test('a knot of tiny curves, as does a hole', () => {
    const knot = 'M3 2V14H10L12.988 10.986L12.996 10.98C12.989 10.987 13 10.961 13 10.97V2z';
    const [alone, asHole] = [knot, `M0 0H16V16H0z${knot}`].map((d) =>
      read(svg(`<path fill-rule="evenodd" d="${d}"/>`)),
    );
    expect([alone.area, asHole.area]).toEqual([expect.closeTo(115.45, 0), expect.closeTo(256 - 115.45, 0)]);
    expect(asHole.notes).toContain('knot');
  });

  test('grazing a pocket and ending on it', () => {
    const body = [
      0,
      'LWPOLYLINE',
      ...[
        [90, 20],
        [80, 19.999],
        [100, 0],
        [0, 0],
        [0, 60],
        [100, 60],
        [85, 40.002],
        [95, 39.999],
      ].flatMap(([x, y]) => [10, x, 20, y]),
    ];
    const { area, holes } = read(dxf([body, ...loose(70, 20, 30, 20), circle(20, 30, 5)]));
    expect(Math.abs(area - (6000 - 600 - 200 - 150 - 25 * PI))).toBeLessThan(0.5);
    expect(holes).toHaveLength(1);
  });

  test('a pinhole on an arc, finer than the snapping', () => {
    const half = [0, 'ARC', 10, 29.999, 20, 10, 40, 10, 50, 180, 51, 360];
    const { area } = read(dxf([box(-100, -100, 350, 350), half, circle(29.999, 0, 0.05)]));
    expect(area).toBeCloseTo(350 ** 2, 1);
  });

  test('a copy that is a little off', () => {
    for (const off of [3e-4, 0.008, 0.05]) {
      const { area, holes } = read(dxf([plate, box(off, off, 100, 60), circle(20, 30, 5), circle(20 + off, 30, 5)]));
      expect([Math.abs(area - 6000 + 25 * PI) < 160 * off, holes.length]).toEqual([true, 1]);
    }
  });

  test('solid centre lines, bend lines and dimensions', () => {
    const centres = [20, 40].flatMap((y) => [line([-5, y], [105, y]), line([2 * y, -5], [2 * y, 65])]);
    const dimension = [line([0, 0], [0, -22]), line([100, 0], [100, -22]), line([0, -20], [100, -20])];
    for (const outline of [[plate], loose(0, 0, 100, 60)]) {
      expect(read(dxf([...outline, ...centres, circle(40, 20, 3)])).area).toBeCloseTo(6000 - 9 * PI, 8);
    }
    expect(read(dxf([plate, ...dimension])).area).toBe(6000);
    const flanges = [
      [0, 0, 40, 30],
      [0, -10, 40, 10],
      [0, 30, 40, 10],
      [-10, 0, 10, 30],
      [40, 0, 10, 30],
    ];
    expect(read(dxf(flanges.flatMap((sides) => loose(...sides)))).area).toBeCloseTo(2600, 9);
  });

  test('with details finer than the snapping, where it is clean', () => {
    const slit = polygon([
      [0, 0],
      [50, 0],
      [50, 30],
      [50.005, 30],
      [50.005, 0],
      [100, 0],
      [100, 60],
      [0, 60],
    ]);
    expect(read(dxf([slit, circle(20, 20, 0.004)])).area).toBeCloseTo(6000 - 0.15 - PI * 0.004 ** 2, 9);
  });
});

describe('filled shapes', () => {
  const bar = '<rect x="10" y="10" width="100" height="20"/>';
  test.each([
    ['that overlap unite', `${bar}<rect x="50" y="10" width="20" height="70"/>`, 3000, 0],
    ['that abut unite', `${bar}<rect x="50" y="30" width="20" height="50"/>`, 3000, 0],
    ['round off an end', `${bar}<circle cx="110" cy="20" r="10"/>`, 2000 + 50 * PI, 0],
    ['on a plate are holes', `${bar}<circle cx="30" cy="20" r="5"/>`, 2000 - 25 * PI, 1],
    [
      'on a plate join',
      `${bar}<circle cx="30" cy="20" r="5"/><circle cx="36" cy="20" r="5"/>`,
      2000 - 50 * PI + lens(5, 6),
      1,
    ],
    [
      'on a seam are holes',
      `${bar}<rect x="50" y="10" width="20" height="70"/><circle cx="60" cy="30" r="5"/>`,
      3000 - 25 * PI,
      1,
    ],
    ['in white cut a notch', `${bar}<circle cx="110" cy="20" r="5" fill="white"/>`, 2000 - 12.5 * PI, 0],
    [
      'cover the hole of another',
      '<path fill-rule="evenodd" d="M10 10h60v60h-60zM20 20h40v40h-40z"/><rect x="15" y="35" width="50" height="10"/>',
      2400,
      2,
    ],
  ])('%s', (_, body, area, holes) => {
    const part = read(svg(body));
    expect(Math.abs(part.area - area)).toBeLessThan(1e-6);
    expect(part.holes).toHaveLength(holes);
  });
});

test('four Bézier curves are a circle, and a rounded square is not', () => {
  const ring = (k) =>
    `<path d="M13 10C13 ${10 + k} ${10 + k} 13 10 13S7 ${10 + k} 7 10S${10 - k} 7 10 7S13 ${10 - k} 13 10Z"/>`;
  expect(read(svg(ring(1.66))).outline).toMatchObject({ type: 'circle', radius: expect.closeTo(3, 9) });
  expect(read(svg(ring(1.8))).outline.type).toBe('path');
});

describe('the part is in doubt', () => {
  const tabbed = [line([5, 0], [95, 0]), line([100, 5], [100, 55]), line([95, 60], [5, 60]), line([0, 55], [0, 5])];
  test.each([
    ['inside an outline with many gaps', [...tabbed, circle(50, 30, 5)], /all round/],
    [
      'beside a larger open outline',
      [...path([0, 9], [0, 0], [90, 0], [90, 60], [0, 60]), box(200, 0, 9, 9)],
      /span more/,
    ],
    ['inside a dashed outline', [box(0, 0, 100, 60, 6, 'DASHED'), circle(20, 30, 5)], /Dashed lines/],
    ['where a large loop crosses it', [plate, box(80, 20, 60, 60)], /crosses the outline at/],
    ['where a larger circle bites it', [plate, circle(10, 10, 2), circle(200, 30, 110)], /crosses the outline at/],
  ])('%s', (_, entities, cause) => {
    expect(found(dxf(entities)).doubt).toMatchObject({ message: expect.stringMatching(cause), at: expect.any(Array) });
  });

  test('but not for a long line or a neighbour that grazes it', () => {
    expect(read(dxf([plate, line([-500, 30], [500, 30]), line([50, -500], [50, 500])])).area).toBe(6000);
    expect(read(dxf([plate, box(99.9, 0, 90, 60)])).parts).toHaveLength(2);
  });
});

test('what was left out or repaired has its place for the preview', () => {
  const { leftOut, repaired } = found(
    dxf([...path([0, 0], [100, 0], [100, 60], [0, 60], [0, 0.5]), line([9, 9], [20, 9])]),
  );
  expect(leftOut.map((points) => points.toSorted((a, b) => a[0] - b[0]))).toEqual([
    [
      [9, 9],
      [20, 9],
    ],
  ]);
  expect(repaired).toEqual([[0, expect.closeTo(0.25, 0)]]);
});
