import { inMetres } from '../../../src/io/drawings/model';
import { findParts, type PartOptions } from '../../../src/io/drawings/parts';
import { readDrawing } from '../../../src/io/drawings/read';

export type Tags = (string | number)[];

export const line = (a: number[], b: number[], ...more: Tags): Tags => [
  0,
  'LINE',
  10,
  a[0],
  20,
  a[1],
  11,
  b[0],
  21,
  b[1],
  ...more,
];
export const circle = (x: number, y: number, r: number, ...more: Tags): Tags => [
  0,
  'CIRCLE',
  10,
  x,
  20,
  y,
  40,
  r,
  ...more,
];
export const polygon = (points: number[][], ...more: Tags): Tags => [
  ...[0, 'LWPOLYLINE', 70, 1, ...more],
  ...points.flatMap(([x, y, bulge = 0]) => [10, x, 20, y, 42, bulge]),
];
export const box = (x: number, y: number, w: number, h: number, ...more: Tags): Tags =>
  polygon(
    [
      [x, y],
      [x + w, y],
      [x + w, y + h],
      [x, y + h],
    ],
    ...more,
  );
export const regular = (sides: number, r: number, x = 0, y = 0): number[][] =>
  Array.from({ length: sides }, (_, i) => [
    x + r * Math.cos((2 * Math.PI * i) / sides),
    y + r * Math.sin((2 * Math.PI * i) / sides),
  ]);

export function dxfTags(
  entities: Tags[],
  { header = [9, '$INSUNITS', 70, 4], tables = [], blocks = [] }: Record<string, Tags> = {},
): Tags {
  const section = (name: string, tags: Tags): Tags => [0, 'SECTION', 2, name, ...tags, 0, 'ENDSEC'];
  return [
    ...section('HEADER', header),
    ...section('TABLES', tables),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities.flat()),
    0,
    'EOF',
  ];
}

export const dxf = (...args: Parameters<typeof dxfTags>): string => `${dxfTags(...args).join('\n')}\n`;

export const svg = (body: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="100mm" viewBox="0 0 200 100">${body}</svg>`;

/** The largest part in the drawing's own unit, with the notes as one text. A doubt is thrown, as the command does. */
export function read(content: string | Uint8Array, options?: PartOptions) {
  const drawing = readDrawing(typeof content === 'string' ? Buffer.from(content) : content);
  const { parts, notes, doubt } = findParts(drawing, options);
  if (doubt) throw new Error(doubt.message);
  return { ...parts[0], parts, notes: notes.join(' '), metres: inMetres(parts[0], drawing.unit) };
}
