import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cross3, unit3 } from '../../../src/geometry/space';
import { objectSpace, placed } from '../../../src/io/drawings/dxf/space';
import { readDrawing } from '../../../src/io/drawings/read';
import { box, circle, dxf, line, read, type Tags } from './samples';

const plate = box(0, 0, 100, 50);
const HOLED = 5000 - 25 * Math.PI;
const drawingOf = (text: string) => readDrawing(Buffer.from(text));

const tables = [
  ...[0, 'LTYPE', 2, 'Mitte', 49, 12, 49, -2, 49, 0, 49, -2],
  ...[0, 'LTYPE', 2, 'CENTER_CUT', 73, 0],
  ...[0, 'LAYER', 2, 'Achsen', 6, 'Mitte'],
];
const blocks = [0, 'BLOCK', 2, 'B', ...circle(50, 25, 5, 6, 'ByBlock'), 0, 'ENDBLK'];

test.each([
  [0, circle(50, 25, 5, 6, 'MITTE')],
  [0, circle(50, 25, 5, 8, 'achsen')],
  [1, circle(50, 25, 5, 8, 'Achsen', 6, 'Continuous')],
  [1, circle(50, 25, 5, 6, 'CENTER_CUT')],
  [0, [0, 'INSERT', 2, 'B', 8, 'Achsen']],
  [1, [0, 'INSERT', 2, 'B']],
])("the line type's pattern leaves %i holes for %j", (count, entity) => {
  const file = dxf([plate, entity], { tables, blocks });
  expect(read(file).holes).toHaveLength(count);
  expect(drawingOf(file).leftOut).toHaveLength(1 - count);
});

test('what is kept of the curves that were left out is bounded', () => {
  const { leftOut, notes } = drawingOf(dxf([plate, [0, 'INSERT', 2, 'B', 6, 'Mitte', 70, 4000]], { tables, blocks }));
  expect([leftOut[0].strokes.length, notes]).toEqual([5000, ['Left out 4,000 dashed or centre lines.']]);
});

const hatch = (...loops: Tags[]): Tags => [
  0,
  'HATCH',
  10,
  0,
  20,
  0,
  91,
  loops.length,
  ...loops.flat(),
  75,
  0,
  98,
  1,
  10,
  1,
  20,
  1,
];
const boxLoop = (...sides: [number, number, number, number]): Tags => [92, 2, 72, 1, ...box(...sides).slice(4), 97, 0];
const edges = (...each: Tags[]): Tags => [92, 1, 93, each.length, ...each.flat(), 97, 0];
const lineEdge = (a: number[], b: number[]): Tags => [72, 1, ...line(a, b).slice(2)];
const roundLoop = edges([72, 2, 10, 50, 20, 25, 40, 5, 50, 0, 51, 360, 73, 1]);

test.each([
  ['alone', [hatch(boxLoop(0, 0, 100, 50), roundLoop)]],
  [
    'with its hole as a circle, and centre lines',
    [hatch(boxLoop(0, 0, 100, 50)), circle(50, 25, 5), line([-9, 25], [109, 25]), line([50, -9], [50, 59])],
  ],
  ['under a second one', [hatch(boxLoop(0, 0, 100, 50), roundLoop), hatch(boxLoop(5, 5, 9, 9))]],
  ['on its own outline', [hatch(boxLoop(0, 0, 100, 50), roundLoop), plate, circle(50, 25, 5)]],
  ['on a part of the plate', [hatch(boxLoop(5, 5, 20, 20)), plate, circle(50, 25, 5)]],
  ['across its edge', [hatch(boxLoop(90, -20, 20, 90)), plate, circle(50, 25, 5)]],
  ['beside it', [hatch(boxLoop(-50, -60, 200, 60)), plate, circle(50, 25, 5)]],
  ['that is damaged', [hatch(edges([72, 4, 10, 0, 20, 0])), plate, circle(50, 25, 5)]],
])('a hatch %s gives the plate', (_, entities) => {
  expect(read(dxf(entities)).parts.map(({ area }) => area)).toEqual([expect.closeTo(HOLED, 8)]);
});

test("a hatch's clockwise arcs, ellipses and splines are exact", () => {
  const area = (curve: Tags, end: number[], start: number[]) =>
    read(dxf([hatch(edges(curve, lineEdge(end, [0, 0]), lineEdge([0, 0], start)))])).area;
  expect(area([72, 2, 10, 0, 20, 0, 40, 2, 50, 270, 51, 360, 73, 0], [2, 0], [0, 2])).toBeCloseTo(Math.PI, 8);
  const corner = [1, 1].map(() => 2 / Math.sqrt(5));
  const sector = [72, 3, 10, 0, 20, 0, 11, 2, 21, 0, 40, 0.5, 50, 0, 51, 45, 73, 1];
  expect(area(sector, corner, [2, 0])).toBeCloseTo(Math.atan(2), 8);
  const knots = [0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]);
  const quarter = [72, 4, 94, 2, ...knots, 10, 2, 20, 0, 42, 1, 10, 2, 20, 2, 42, 1, 10, 0, 20, 2, 42, 2];
  expect(area(quarter, [0, 2], [2, 0])).toBeCloseTo(Math.PI, 8);
});

test('a plate of lines, arcs, an ellipse and a block is the same in any plane', () => {
  const part = fc.constantFrom(0, 1, -1, 0.3, -0.7, 1e-5, 1e-3, 0.01);
  const property = fc.property(fc.tuple(part, part, part), fc.constantFrom(0, 70), (direction, height) => {
    const normal = unit3(direction) ?? [0, 0, 1];
    const plane = objectSpace(normal, height);
    const tags = (code: number, vector: number[]) => vector.flatMap((value, i) => [code + 10 * i, value]);
    const at = (code: number, x: number, y: number) => tags(code, placed(plane, [x, y, 0]));
    const own = [30, height, ...tags(210, normal)];
    const file = dxf(
      [
        [0, 'LINE', ...at(10, 100, 50), ...at(11, 0, 50)],
        [0, 'LINE', ...at(10, 0, 50), ...at(11, 0, 0)],
        [0, 'LINE', ...at(10, 0, 0), ...at(11, 100, 0)],
        [0, 'ARC', 10, 100, 20, 25, 40, 25, 50, 270, 51, 90, ...own],
        [0, 'ELLIPSE', ...at(10, 20, 20), ...tags(11, cross3(normal, plane[0])), 40, 0.5, ...tags(210, normal)],
        [0, 'INSERT', 2, 'B', ...own],
      ],
      { blocks },
    );
    const { area, holes } = read(file);
    expect(area / (HOLED + 312 * Math.PI)).toBeCloseTo(1, 4);
    expect(holes.map(({ type }) => type)).toEqual(['circle', 'ellipse']);
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('an upright plate is seen from the front, and a stray height does not tilt a flat one', () => {
  const upright = read(dxf([box(0, 0, 100, 50, 220, -1, 230, 0), circle(20, 10, 5, 220, -1, 230, 0)]));
  expect([upright.holes, upright.notes]).toMatchObject([[{ center: [20, 10] }], expect.stringContaining('face on')]);
  const lifted = [
    line([0, 0], [100, 0]),
    line([100, 0], [100, 50], 31, 30),
    line([100, 50], [0, 50], 30, 30),
    line([0, 50], [0, 0]),
  ];
  expect(read(dxf(lifted))).toMatchObject({ area: 5000, notes: expect.stringContaining('different heights') });
});

test.each([
  [[9, '$INSUNITS', 70, 8], 2.54e-8],
  [[9, '$INSUNITS', 70, 15], 10],
  [[9, '$INSUNITS', 70, 22], 100 / 3937],
  [[9, '$INSUNITS', 70, 0, 9, '$MEASUREMENT', 70, 0], 0.0254],
  [[9, '$INSUNITS', 70, 4, 9, '$MEASUREMENT', 70, 0], 0.001],
  [[9, '$MEASUREMENT', 70, 1], 0.001],
])('the header %j gives a unit of %f m', (header, metres) => {
  expect(read(dxf([plate], { header })).metres.area / metres ** 2).toBeCloseTo(5000, 6);
});

test('an ACIS body gets advice that fits it', () => {
  expect(() => read(dxf([[0, 'REGION']]))).toThrow(/REGION.*EXPLODE/);
  expect(() => read(dxf([[0, '3DSOLID']]))).toThrow(/3D solid.*export its face/);
  expect(read(dxf([plate, [0, 'REGION']])).notes).toMatch(/Left out 1 region.*EXPLODE/);
});
