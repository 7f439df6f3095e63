import { expect, test } from 'vitest';
import { loopBounds } from '../../../src/geometry/loops';
import { read, svg } from './samples';

test('the page sets the scale, and y points up', () => {
  const { metres } = read(
    '<svg width="4in" height="2in" viewBox="10 0 400 200"><rect x="10" width="100" height="50"/></svg>',
  );
  const { min, max } = loopBounds(metres.outline);
  expect([...min, ...max]).toEqual([0, 0.0381, 0.0254, 0.0508].map((value) => expect.closeTo(value, 12)));
});

test.each([
  ['<rect width="40" height="20" rx="5" ry="3"/>', 800 - 15 * (4 - Math.PI)],
  ['<circle r="10" transform="translate(50) skewX(20) scale(2 1)"/>', 200 * Math.PI],
  ['<ellipse rx="10" ry="4" transform="rotate(30 5 5)"/>', 40 * Math.PI],
  ['<polygon points="0,0 10,0 0,10"/>', 50],
  ['<path d="M0 0h10a10 10 0 0 1-10 10z"/>', 25 * Math.PI],
  ['<path d="M0 0h10a10 10 0 1 0-10 10z"/>', 75 * Math.PI],
  ['<path d="M0 0h20a1 1 0 0 1-20 0"/>', 50 * Math.PI],
  ['<path d="M0 0Q5 12 10 0zM4 1h2v2h-2z"/>', 36],
  [
    '<defs><symbol id="a" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol></defs><use href="#a" width="8" height="9"/>',
    64,
  ],
])('%s has its exact area', (body, area) => {
  expect(read(svg(body)).area).toBeCloseTo(area, 7);
});

test('hidden items and text are left out with a note', () => {
  const hidden =
    '<style>.off { display: none }</style><circle class="off" r="90"/><g visibility="hidden"><circle r="80"/></g>';
  const { area, notes } = read(svg(`${hidden}<text>A</text><rect width="5" height="5"/>`));
  expect(area).toBeCloseTo(25, 9);
  expect(notes).toBe('Left out 2 hidden items and 1 text item.');
});

test('damaged files are refused with the cause', () => {
  expect(() => read(svg('<circle r="5"/>').slice(0, -6))).toThrow(/truncated/);
  expect(() => read(svg('<path d="M0 0L5 x"/>'))).toThrow(/damaged path/);
  expect(() => read(svg('<g id="a"><use href="#a"/></g>'))).toThrow(/nested/);
});
