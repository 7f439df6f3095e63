import { expect, test } from 'vitest';
import { loopArea, loopBounds } from '../../../src/geometry/loops';
import { readDrawing } from '../../../src/io/drawings/read';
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

const drawingOf = (text: string) => readDrawing(Buffer.from(text));
const LINE = 'fill="none" stroke="black"';
const plate = `<rect x="20" y="20" width="100" height="50" ${LINE}/>`;
const hole = (more = '') => `<circle cx="50" cy="40" r="5" ${LINE} ${more}/>`;
const sheet = (css: string) => `<style>${css}</style>`;

test.each([
  [0, `${sheet('.a{display:inline}.b{display:none}')}${hole('class="b a"')}`],
  [1, `${sheet('#h{display:inline}.b{display:none}')}${hole('id="h" class="b"')}`],
  [0, `${sheet('circle{display:none!important}')}${hole('style="display:inline"')}`],
  [1, `${sheet('circle{display:none}')}${hole('style="/* shown */ DISPLAY: Inline"')}`],
  [0, `${sheet('g[id^=gui] > :first-child:not(.cut){opacity:0}')}<g id="guides">${hole()}</g>`],
  [0, `${sheet('rect ~ circle{stroke:transparent}')}${hole()}`],
  [1, `${sheet('@media print{circle{display:none}} circle:hover, circle::before{display:none}')}${hole()}`],
  [0, `${sheet('@font-face{src:url(a;b)} !bad{a:b} @media screen{circle{display:none}}')}${hole()}`],
  [0, `${sheet(':root{--ink:none} circle{stroke:var(--pen, var(--ink, red))}')}${hole()}`],
  [1, `<g visibility="hidden">${hole('visibility="visible"')}</g>`],
  [0, `<g stroke-opacity="0">${hole('style="stroke-opacity:inherit"')}</g>`],
  [0, `<g color="#0000">${hole('style="stroke:currentColor"')}</g>`],
  [0, `<defs>${hole('id="h"')}</defs><use href="#h" stroke-dasharray="2"/>`],
  [0, `<symbol id="s" stroke-opacity="0">${hole()}</symbol><use href="#s"/>`],
  [1, `<switch><foreignObject requiredExtensions="x"/><title/>${hole()}${hole('transform="translate(20)"')}</switch>`],
  [0, hole('stroke-width="0"')],
  [1, hole('stroke-dasharray="4 0"')],
  [1, hole('stroke-dasharray="1000"')],
  [1, `<g stroke-dasharray="2 1">${hole('stroke-dasharray="none"')}</g>`],
])('the plate has %i holes with %s', (count, body) => {
  expect(read(svg(plate + body)).holes).toHaveLength(count);
});

test.each([
  ['transform:translateX(10%)', [70, 60]],
  ['transform:translate3d(0, 1in, 0) translateY(-86px)', [50, 50]],
  ['transform:rotate(.5turn);transform-origin:60px 40px', [70, 60]],
  ['transform:rotate(90deg);transform-box:fill-box;transform-origin:center', [50, 60]],
  ['scale:-1 1;translate:100% 0;transform-box:fill-box;transform-origin:top right', [70, 60]],
])('%s places the hole', (style, centre) => {
  for (const body of [hole(`style="${style}"`), `<g style="${style}">${hole()}</g>`]) {
    expect(read(svg(plate + body)).holes).toMatchObject([{ center: centre.map((value) => expect.closeTo(value, 9)) }]);
  }
});

const page = (paint: string) => `<path d="M0 0H200V100H0Z" ${paint}/>`;
const disc = (paint: string) => `<circle cx="50" cy="40" r="5" ${paint}/>`;

test.each([
  [20000, page('fill="white"')],
  [20000, page('fill="none"')],
  [20000, page('fill="grey"') + disc('fill="white"')],
  [20000, page('fill="grey"') + hole()],
  [20000, page('fill="white" stroke="black"') + hole()],
  [20000, page('fill="white"') + disc('') + disc('transform="translate(90)"')],
  [5000, page('fill="#f5f5f5"') + plate],
  [5000, page('fill="navy"') + plate + hole()],
  [5000, `${page('fill="#1e1e1e"')}<rect width="100" height="50" fill="#d9d9d9"/>`],
  [5000, `${page('fill="none"')}<rect width="100" height="50" fill="none"/>`],
  [5000, '<rect width="100" height="50" fill="white"/>'],
  [5000, plate.replace('/>', ' stroke-dasharray="2"/>')],
  [5000, plate.replace('/>', ' stroke-width="0"/>') + disc('')],
])('the outline encloses %i in %s', (area, body) => {
  expect(Math.abs(loopArea(read(svg(body)).outline))).toBeCloseTo(area, 6);
});

test('figures carry their paint, and what is left out keeps its place', () => {
  const ring = '<path d="M20 20h90v50h-90zM30 30h9v9z" fill-rule="evenodd" stroke="red"/>';
  const { figures, leftOut } = drawingOf(
    svg(page('fill="#fff"') + ring + disc('fill="#fff"') + hole('stroke-dasharray="1"') + hole()),
  );
  expect(figures.map(({ fill, stroked }) => [fill, stroked])).toEqual([
    [{ shape: 0, rule: 'evenodd' }, true],
    [{ shape: 0, rule: 'evenodd' }, true],
    [{ shape: 1, rule: 'nonzero', blank: true }, false],
    [undefined, true],
  ]);
  expect(leftOut.map(({ reason, strokes }) => [reason, strokes[0].from])).toEqual([
    ['page background', [0, 100].map((value) => expect.closeTo(value, 9))],
    ['dashed line', [55, 60].map((value) => expect.closeTo(value, 9))],
  ]);
});

const ILLUSTRATOR = '<!-- Generator: Adobe Illustrator 16.0.0 -->';
const inkscape = (version: string) => `xmlns:inkscape="i" inkscape:version="${version}"`;

test.each([
  [`${ILLUSTRATOR}<svg viewBox="0 0 500 500">`, 25.4 / 72, /Illustrator/],
  ['<svg id="Layer_1" data-name="Layer 1" viewBox="0 0 500 500">', 25.4 / 72, /Illustrator/],
  [`${ILLUSTRATOR}<svg width="500mm" viewBox="0 0 500 500">`, 1, /^$/],
  [`<svg ${inkscape('0.91 r13725')} width="210mm" height="297mm">`, 25.4 / 90, /Inkscape 0.91/],
  [`<svg ${inkscape('0.92.4')} width="500" height="500">`, 25.4 / 96, /^$/],
  ['<svg width="744.09448" height="1052.3622">', 25.4 / 90, /standard sheet/],
  ['<svg viewBox="0 0 841.9 595.3">', 25.4 / 72, /standard sheet/],
  ['<svg width="500" height="500"><title>OpenSCAD Model</title>', 1, /OpenSCAD/],
  ['<svg width="100%" style="width:50cm" viewBox="0 0 500 500">', 1, /^$/],
  ['<svg width="50cm" style="width:800px" viewBox="0 0 500 500">', 1, /^$/],
])('a unit in %s is %f mm', (opening, millimetres, note) => {
  const { metres, notes } = read(`${opening}<rect width="10" height="10"/></svg>`);
  expect(100 * Math.sqrt(metres.area)).toBeCloseTo(millimetres, 9);
  expect(notes).toMatch(note);
});

test.each([
  ['rules that each try every element', sheet('g g{fill:red}'.repeat(3000)) + '<g/>'.repeat(3000)],
  ['siblings that each count the others', sheet(':nth-last-child(2){fill:red}') + '<g/>'.repeat(9000)],
  ['variables that multiply', `<g style="--a:${'var(--a) '.repeat(20)};fill:var(--a)"/>`],
  ['rules within rules', sheet('@media all{'.repeat(40))],
])('%s are refused as too large', (_, body) => {
  expect(() => read(svg(plate + body))).toThrow(/limit of/);
});
