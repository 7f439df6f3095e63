import fc from 'fast-check';
import { expect } from 'vitest';
import { validateOutline } from '../../src/geometry/domain';
import { defaultModel, inMetres } from '../../src/io/drawings/model';
import { findParts } from '../../src/io/drawings/parts';
import { readDrawing } from '../../src/io/drawings/read';
import { parseModel } from '../../src/model/parse';
import { box, circle, dxf, line, polygon, regular, svg } from '../io/drawings/samples';
import { AWKWARD_NUMBERS, expectReadable, fuzz, mutated, renumbered, resultOrRefusal } from './fuzz';

/** Every part that is offered must be a plate that the parser and the geometry accept. */
function importAll([text, fitCurves]: [string, boolean]): void {
  const found = resultOrRefusal(() => {
    const drawing = readDrawing(Buffer.from(text));
    const { parts, notes } = findParts(drawing, { facets: fitCurves ? 'all' : 'fine' });
    return { notes, parts: parts.map((part) => inMetres(part, drawing.unit)) };
  });
  found?.notes.forEach(expectReadable);
  for (const part of found?.parts ?? []) {
    expect(part.area).toBeGreaterThan(0);
    parseModel(defaultModel(part));
    validateOutline(part.outline, part.holes);
  }
}

const importing = (name: string, runs: number, text: fc.Arbitrary<string>) =>
  fuzz(`${name} gives sound parts or a named error`, runs, fc.tuple(text, fc.boolean()), importAll);

const arc = (x, y, radius, start, end) => [0, 'ARC', 10, x, 20, y, 40, radius, 50, start, 51, end];
const spline = (code, points, ...more) => [
  0,
  'SPLINE',
  ...more,
  ...points.flatMap(([x, y]) => [code, x, code + 10, y]),
];
const knots = [0, 0, 0, 1, 2, 2, 2].flatMap((knot) => [40, knot]);

const DXF = [
  dxf([
    line([0, 0], [80, 0]),
    arc(80, 20, 20, 270, 90),
    line([80, 40], [0, 40]),
    line([0, 40], [0, 0.1]),
    circle(20, 20, 5),
  ]),
  dxf([box(0, 0, 90, 60), [0, 'INSERT', 2, 'a', 10, 20, 20, 20, 41, 2, 50, 30, 70, 2, 44, 30]], {
    blocks: [
      0,
      'BLOCK',
      2,
      'a',
      10,
      1,
      20,
      1,
      ...polygon([
        [0, 0, 0.4],
        [5, 0],
        [0, 5, -0.2],
      ]),
      0,
      'ENDBLK',
    ],
  }),
  dxf([
    [0, 'ELLIPSE', 10, 0, 20, 0, 11, 50, 21, 10, 40, 0.6, 41, 0, 42, 6.283185307],
    spline(11, regular(4, 9), 70, 1),
  ]),
  dxf([
    spline(
      10,
      [
        [0, 0],
        [0, 30],
        [40, 30],
        [40, 0],
      ],
      71,
      2,
      ...knots,
      41,
      1,
      41,
      0.7,
      41,
      2,
      41,
      1,
    ),
    line([40, 0], [0, 0]),
  ]),
  dxf([polygon(regular(14, 30))]),
];
const DXF_VALUES = /(?<=^(?:[1-7]\d)\n)-?\d.*$/gm;

importing('a DXF with awkward numbers', 40, renumbered(DXF, DXF_VALUES));
importing(
  'a damaged DXF',
  40,
  mutated(DXF, ['\n', '\r', '0\nENDSEC\n', '0\nVERTEX\n', '0\nPOLYLINE\n', '230\n-1\n', ...AWKWARD_NUMBERS]),
);

const SVG = [
  svg(
    '<path d="M10 10H90a20 15 30 0 1 0 40L50 60q-20 10 -30 0T10 40C5 30 5 20 10 10z"/><circle cx="50" cy="30" r="5"/>',
  ),
  svg(
    '<g transform="rotate(20 5 5) scale(1 2) skewX(10)"><rect width="80" height="40" rx="5"/><ellipse cx="20" cy="20" rx="6" ry="3"/></g>',
  ),
  svg(
    '<style>.a{fill:none}</style><symbol id="s" viewBox="0 0 9 9"><polygon points="0,0 9,0 4,7"/></symbol><use href="#s" x="5" width="50%"/><line class="a" x2="9"/>',
  ),
];

importing('an SVG with awkward numbers', 40, renumbered(SVG));
importing(
  'a damaged SVG',
  40,
  mutated(SVG, [...'<>/"=& MZAaQ-.,(#', '<g>', '<use href="#s"/>', ' id="s"', 'constructor', ...AWKWARD_NUMBERS]),
);

const TABLES = [
  'loop,x (mm),y (mm),bulge\na,0,0,\na,100,0,0.4\na,100,60,\na,0,60,\nb,20,20,1\nb,30,20,1\n',
  'Corners\n1;0,5;0\n2;10,25;0\n3;10;7,5\n4;0;7\n',
  '0 0\n9 0\n9 9\n0 9\n\n2 2\n4 2\n3 4\n',
];

importing(
  'a damaged list of vertices',
  40,
  fc.oneof(renumbered(TABLES), mutated(TABLES, [...'\n\r\t,;" #-.x', '#N/A', ...AWKWARD_NUMBERS])),
);

// A coarse grid makes ends meet, and lines overlap and touch. The nudges open gaps of every size.
const nudge = fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 1e-12, -1e-7, 1e-5, -1e-3, 0.05);
const coordinate = fc.tuple(fc.nat(3), nudge).map(([cell, off]) => 10 * cell + off);
const point = fc.tuple(coordinate, coordinate);
const bulge = fc.constantFrom(0, 0, 0, 0, 1, -1, Math.SQRT2 - 1, 1e-7, 50);
const looseLoop = fc.array(fc.tuple(point, bulge, nudge), { minLength: 2, maxLength: 6 }).map((corners) =>
  corners.flatMap(([[x, y], bend, gap], i) => {
    const [to] = corners[(i + 1) % corners.length];
    return [0, 'LWPOLYLINE', 10, x + gap, 20, y, 42, bend, 10, to[0], 20, to[1]];
  }),
);
const quarter = fc.nat(4).map((turns) => 90 * turns);
const item = fc.oneof(
  looseLoop,
  fc.tuple(point, point).map(([from, to]) => line(from, to)),
  fc.tuple(coordinate, coordinate, coordinate, quarter, quarter).map((values) => arc(...values)),
  fc.tuple(coordinate, coordinate, coordinate).map((values) => circle(...values)),
  fc.array(point, { maxLength: 5 }).map((points) => polygon(points)),
  fc.array(point, { maxLength: 4 }).map((points) => spline(11, points)),
);
const soup = fc
  .tuple(fc.array(item, { maxLength: 8 }), fc.nat(2))
  .map(([items, doubled]) => dxf([...items, ...items.slice(0, doubled)]));

importing('a soup of segments and arcs', 40, soup);
