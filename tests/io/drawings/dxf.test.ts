import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loopBounds } from '../../../src/geometry/loops';
import { box, circle, dxf, dxfTags, line, polygon, read, regular } from './samples';

const sides = (points: number[][]) => points.map((point, i) => [point, points[(i + 1) % points.length]]);
const plate = box(0, 0, 100, 50);

test('shuffled, reversed and doubled lines make the same polygon, wherever it lies', () => {
  const order = fc.array(fc.record({ rank: fc.nat(), flip: fc.boolean(), twice: fc.boolean() }), {
    minLength: 3,
    maxLength: 20,
  });
  const property = fc.property(order, fc.constantFrom(0, 5e6), (choices, far) => {
    const count = choices.length;
    const lines = sides(regular(count, 10, far, -far))
      .map(([a, b], i) => ({ ...choices[i], a, b }))
      .sort((p, q) => p.rank - q.rank)
      .flatMap(({ a, b, flip, twice }) => [flip ? line(b, a) : line(a, b), ...(twice ? [line(b, a)] : [])]);
    const { area, notes } = read(dxf(lines));
    expect(area).toBeCloseTo(50 * count * Math.sin((2 * Math.PI) / count), 5);
    expect(notes.includes('doubled')).toBe(choices.some(({ twice }) => twice));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('overlaps, gaps, overshoots and dividing lines are repaired with a note each', () => {
  const { area, outline, notes } = read(
    dxf([
      line([0, 0], [70, 0]),
      line([30, 0], [99.8, 0]),
      line([100, 0.1], [100, 50]),
      line([110, 50], [0, 50]),
      line([0, 50], [0, 0]),
      line([50, 0], [50, 50]),
    ]),
  );
  expect(area).toBeCloseTo(5000, 9);
  expect(outline).toHaveProperty('edges.length', 4);
  expect(notes).toMatch(/Closed 1 gap.*Merged 1 .*branch.*Left out 2 segments/);
});

test('lines that overshoot every corner still make the outline', () => {
  const { area } = read(
    dxf([line([-5, 0], [105, 0]), line([100, -5], [100, 55]), line([105, 50], [-5, 50]), line([0, 55], [0, -5])]),
  );
  expect(area).toBeCloseTo(5000, 9);
});

test('a distant stray, a burr and a grid of lines leave the plate as it is', () => {
  const hole = sides(regular(4, 2, 20, 20)).map(([a, b]) => line(a, b));
  expect(read(dxf([plate, ...hole, line([1e7, 1e7], [1e7 + 1, 1e7])])).area).toBeCloseTo(4992, 9);
  const burred = read(
    dxf([
      polygon([
        [0, 0],
        [100, 0],
        [100, 50],
        [0, 50],
        [0.01, -0.01],
      ]),
    ]),
  );
  expect(burred.area).toBeCloseTo(4999.75, 3);
  expect(burred.outline).toHaveProperty('edges.length', 4);
  const grid = [0, 1, 2, 3, 4, 5].flatMap((i) =>
    [0, 1, 2, 3, 4].flatMap((j) => [line([i, j], [i, j + 1]), line([j, i], [j + 1, i])]),
  );
  expect(read(dxf(grid)).area).toBe(25);
});

test('holes are not passed off as the plate when the outline is open', () => {
  const open = [line([0, 0], [100, 0]), line([100, 0], [100, 50]), line([100, 50], [0, 50])];
  expect(() => read(dxf([...open, circle(5, 5, 2), circle(95, 45, 2)]))).toThrow(/open near \(0, 0\), \(0, 50\)/);
});

test('stubs whose ends are joined onto each other do not hide the outline', () => {
  const corners = regular(4, 50);
  const stubs = corners.flatMap(([x, y]) => [
    line([x, y], [1.2 * x, 1.2 * y]),
    line([x, y], [1.2 * x + 0.1, 1.2 * y + 0.1]),
  ]);
  expect(read(dxf([...sides(corners).map(([a, b]) => line(a, b)), ...stubs])).area).toBeCloseTo(5000, 8);
});

test('a wide gap is refused with its place', () => {
  expect(() => read(dxf([line([0, 0], [9, 0]), line([9, 0], [9, 9]), line([9, 9], [0, 3])]))).toThrow(
    /no closed outline.*\(0, 0\)/,
  );
});

test('bulges, mirrored arcs, ellipses and rational splines are exact', () => {
  expect(
    read(
      dxf([
        polygon([
          [0, 0],
          [10, 0, 1],
          [10, 10],
          [0, 10],
        ]),
      ]),
    ).area,
  ).toBeCloseTo(100 + 12.5 * Math.PI, 9);
  const mirrored = read(dxf([[0, 'ARC', 10, -20, 20, 0, 40, 5, 50, 270, 51, 90, 230, -1], line([20, -5], [20, 5])]));
  expect(loopBounds(mirrored.outline).min[0]).toBeCloseTo(15, 9);
  const { outline } = read(dxf([[0, 'ELLIPSE', 10, 1, 20, 2, 11, 3, 21, 4, 40, 0.5]]));
  expect(outline).toMatchObject({
    type: 'ellipse',
    radii: [expect.closeTo(5, 9), expect.closeTo(2.5, 9)],
    angle: expect.closeTo(53.13, 2),
  });
  const knots = [0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]);
  const quarter = [0, 'SPLINE', 71, 2, ...knots, 41, 1, 41, 1, 41, 2, 10, 2, 20, 0, 10, 2, 20, 2, 10, 0, 20, 2];
  expect(read(dxf([quarter, line([0, 2], [0, 0]), line([0, 0], [2, 0])])).area).toBeCloseTo(Math.PI, 8);
});

test('a closed spline of fit points is smooth, and noted', () => {
  const { area, notes } = read(dxf([[0, 'SPLINE', 70, 1, ...regular(16, 1).flatMap(([x, y]) => [11, x, 21, y])]]));
  expect(area).toBeCloseTo(Math.PI, 3);
  expect(notes).toContain('fit points');
});

test('blocks are placed in arrays, from their base point, and stretched', () => {
  const blocks = [0, 'BLOCK', 2, 'Hole', 10, 7, 20, 7, ...circle(7, 7, 2), 0, 'ENDBLK'];
  const insert = [0, 'INSERT', 2, 'HOLE', 10, 10, 20, 10, 41, 2, 70, 3, 71, 2, 44, 20, 45, 15];
  const { holes, area } = read(dxf([plate, insert], { blocks }));
  expect(holes).toContainEqual(expect.objectContaining({ type: 'ellipse', center: [50, 25] }));
  expect(area).toBeCloseTo(5000 - 6 * 8 * Math.PI, 8);
});

test('blocks that hold themselves or multiply without end are refused', () => {
  const insert = [0, 'INSERT', 2, 'A'];
  expect(() => read(dxf([insert], { blocks: [0, 'BLOCK', 2, 'A', ...insert, 0, 'ENDBLK'] }))).toThrow(/32 levels/);
  expect(() => read(dxf([[...insert, 70, 30000, 71, 30000]], { blocks: [0, 'BLOCK', 2, 'A', 0, 'ENDBLK'] }))).toThrow(
    /limit/,
  );
});

test('annotation, centre lines, hidden layers and repeated loops are left out with notes', () => {
  const tables = [0, 'LAYER', 2, 'Off', 62, -7];
  const extras = [[0, 'MTEXT'], [0, 'DIMENSION'], circle(50, 25, 20, 6, 'CENTER'), circle(9, 9, 2, 8, 'OFF'), plate];
  const { area, notes } = read(dxf([plate, ...extras], { tables }));
  expect(area).toBe(5000);
  expect(notes).toMatch(/1 text item, 1 dimension, 1 hidden item and 1 dashed or centre line.*on top of another/);
});

test('touching parts stay apart, and a border can be skipped', () => {
  expect(read(dxf([plate, box(100, 0, 20, 50)])).parts.map(({ area }) => area)).toEqual([5000, 1000]);
  const sheet = dxf([box(-50, -50, 297, 210), plate, box(10, 10, 10, 10)]);
  expect(read(sheet).notes).toContain('border');
  expect(read(sheet, { skipBorder: true }).area).toBe(4900);
});

test('fine facets become curves unless they are kept, coarse ones on request, and a hexagon never', () => {
  const rounded = regular(48, 10, 20, 25).map((point) => point.map((value) => Number(value.toFixed(3))));
  const file = dxf([
    plate,
    polygon(rounded),
    polygon(regular(6, 5, 50, 25)),
    polygon(regular(32, 8, 80, 25).slice(0, 17)),
  ]);
  expect(read(file, { facets: 'none' }).holes.map(({ type }) => type)).toEqual(['path', 'path', 'path']);
  const [round, half, hexagon] = read(file).holes;
  expect(round).toMatchObject({ type: 'circle', radius: expect.closeTo(10, 2) });
  expect(half).toHaveProperty('edges.length', 2);
  expect(hexagon).toHaveProperty('edges.length', 6);
  const outline = (sides, facets) => read(dxf([polygon(regular(sides, 10))]), { facets }).outline.type;
  expect([outline(24), outline(23), outline(12, 'all'), outline(8, 'all')]).toEqual([
    'circle',
    'path',
    'circle',
    'path',
  ]);
});

test('units, code pages, UTF-16 and the binary form are read', () => {
  expect(read(dxf([plate], { header: [9, '$INSUNITS', 70, 1] })).metres.area).toBeCloseTo(5000 * 0.0254 ** 2, 12);
  const cyrillic = dxf([box(0, 0, 2, 2, 8, '\xc4\xe0'), plate], { header: [9, '$DWGCODEPAGE', 3, 'ANSI_1251'] });
  expect(read(Buffer.from(cyrillic, 'latin1'), { layers: ['Да'] }).area).toBe(4);
  expect(read(Buffer.from(`\ufeff${dxf([plate]).replaceAll('\n', '\r\n')}`, 'utf16le')).area).toBe(5000);
  const tags = dxfTags([plate]);
  const chunks = tags.map((value, i) => {
    if (typeof value === 'string') return Buffer.from(`${value}\0`);
    return Buffer.from((i % 2 === 0 || tags[i - 1] === 70 ? Int16Array.of(value) : Float64Array.of(value)).buffer);
  });
  expect(read(Buffer.concat([Buffer.from('AutoCAD Binary DXF\r\n\x1a\0'), ...chunks])).area).toBe(5000);
});

test('a file cut anywhere before the end of its entities is called truncated', () => {
  const file = dxf([plate, circle(9, 9, 2)]);
  for (let end = 10; end < file.lastIndexOf('ENDSEC') + 5; end++)
    expect(() => read(file.slice(0, end))).toThrow(/truncated/);
});

test.each([
  ['AC1032\0\0', /DWG/],
  ['%PDF-1.7', /PDF/],
  ['\x89PNG\r\n', /image/],
  ['PK\x03\x04\x14\0', /workbook/],
  ['<html></html>', /HTML/],
  ['', /empty/],
  ['Dear reader', /no rows of x and y/],
])('the foreign file %j is named', (content, cause) => {
  expect(() => read(Buffer.from(content, 'latin1'))).toThrow(cause);
});
