import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkFitsPage } from '../../src/app/files/page-limits';
import { readInput } from '../../src/cli/read-input';
import { DRAWING_LIMITS } from '../../src/io/drawings/limits';
import { readLink } from '../../src/io/link';
import { readModelFile } from '../../src/io/model-file';
import { parseLayup } from '../../src/model/layup';
import { LIMITS } from '../../src/model/limits';
import { parseAnyModel } from '../../src/model/parse';
import { parseQuantity } from '../../src/model/units-parse';
import { refusal, square } from '../model/samples';
import { dxf, polygon, read, regular, svg } from './drawings/samples';

const listOf = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, i) => item(i));
const tooLarge = (words: string) => ({ code: 'too-large', message: expect.stringContaining(words) });

it('the manual states every limit', () => {
  const page = readFileSync('docs/limits.md', 'utf8');
  const { fileBytes, ...counts } = LIMITS;
  const figures = [...Object.values(counts), ...Object.values(DRAWING_LIMITS)].map((most) => most.toLocaleString('en'));
  expect(figures.filter((figure) => !page.includes(`| ${figure} |`))).toEqual([]);
  expect(page).toContain(`| ${fileBytes / 2 ** 20} MiB |`);
});

describe('a model', () => {
  const beam = { version: 1, kind: 'beam', length: 1, EI: 1, ends: ['clamped', 'free'] };
  const times = { type: 'transient', times: listOf(1001, Number) };

  it.each<[string, object]>([
    ['characters of text', { ...square, loads: listOf(300, () => ({ type: 'pressure', value: 'x'.padEnd(3999) })) }],
    ['fields', { ...square, method: Object.fromEntries(listOf(LIMITS.fields + 1, (i) => [`option${i}`, 1])) }],
    ['a field whose name', { ...square, method: { name: 'auto', ['a'.repeat(LIMITS.textLength + 1)]: 1 } }],
    ['readings', { ...square, probes: listOf(1000, () => [0, 0]), analysis: times }],
    ['readings', { ...beam, probes: listOf(1000, () => [0]), analysis: times }],
    ['entries', { ...beam, analysis: { type: 'backbone', amplitudes: listOf(LIMITS.amplitudes + 1, Number) } }],
  ])('is refused for its %s, as an object and as a file', (words, model) => {
    expect(refusal(() => parseAnyModel(model))).toMatchObject(tooLarge(words));
    expect(refusal(() => readModelFile(Buffer.from(JSON.stringify(model))))).toMatchObject(tooLarge(words));
  });

  it('file is refused for walls that cross too often, and not for as many side by side', () => {
    const wall = (i: number) => ({ type: 'line', from: [0, i / 2000], to: [1, i / 2000] });
    const turned = (i: number) => ({ type: 'line', from: [i / 2000, 0], to: [i / 2000, 1] });
    const open = (supports) => refusal(() => readModelFile(Buffer.from(JSON.stringify({ ...square, supports }))));
    expect(open(listOf(2000, wall))).toBeUndefined();
    expect(open(listOf(2000, (i) => (i % 2 ? wall(i) : turned(i))))).toMatchObject(tooLarge('cross'));
  });

  it('is not opened in the app with more probes than the page can list', () => {
    const probed = (count: number) => refusal(() => checkFitsPage({ ...square, probes: listOf(count, () => [0, 0]) }));
    expect(probed(LIMITS.listedInApp)).toBeUndefined();
    expect(probed(LIMITS.listedInApp + 1)).toMatchObject(tooLarge('platelab solve'));
  });

  it('with a fault in each of very many places is told of the first', () => {
    const holes = listOf(5, () => ({ type: 'path', edges: listOf(LIMITS.edges, () => ({ form: 1 })) }));
    expect(refusal(() => parseAnyModel({ ...square, holes }))?.path).toBe('holes.0.edges.0.form');
    const probes = listOf(100, (i) => (i < 70 ? [0, 0] : [0]));
    expect(refusal(() => parseAnyModel({ ...square, probes }))?.path).toMatch(/^probes\.70/);
  });

  it.each([' ', '1', '"\\n'])('file is refused for an endless run of %j', (run) => {
    expect(refusal(() => readModelFile(Buffer.from(`{"name":${run.repeat(1e6)}`)))).toMatchObject(
      tooLarge('at line 1'),
    );
  });

  it('file may have the longest text with every character escaped', () => {
    const file = JSON.stringify({ ...square, name: '@' }).replace('@', '\\u00e9'.repeat(LIMITS.textLength));
    expect(readModelFile(Buffer.from(file)).name).toBe('é'.repeat(LIMITS.textLength));
  });

  it('is refused from an input that never ends', async () => {
    const chunk = Buffer.alloc(2 ** 20, ' ');
    async function* input() {
      for (;;) yield chunk;
    }
    const bytes = await readInput('-', { input });
    expect(refusal(() => readModelFile(bytes))).toMatchObject(tooLarge('32 MiB'));
  });

  it('is refused from too long a link', () => {
    const link = `#plate.1.${'A'.repeat(LIMITS.linkCharacters + 1)}.00000000`;
    expect(refusal(() => readLink(link))).toMatchObject(tooLarge('characters'));
  });
});

describe('typed text', () => {
  it.each(['[0/90]999999999s', `${'['.repeat(8)}0${']99'.repeat(8)}`, `[0]${'s'.repeat(20)}`, '0_99999'])(
    'is refused as the layup %s',
    (text) => expect(parseLayup(text)).toEqual({ problem: expect.stringContaining('limit of 2000 plies') }),
  );

  it('is refused for a million brackets or digits', () => {
    expect(parseLayup('['.repeat(1e6))).toHaveProperty('problem');
    expect(parseQuantity(`1'${'1 '.repeat(1e6)}x`, 'length', 'us')).toHaveProperty('problem');
  });
});

describe('a drawing', () => {
  const copies = (item: (string | number)[]) =>
    dxf([[0, 'INSERT', 2, 'a', 70, 30_000, 71, 30_000]], { blocks: [0, 'BLOCK', 2, 'a', ...item, 0, 'ENDBLK'] });
  const uses = (item: string) => {
    const levels = listOf(9, (i) => `<g id="a${i + 1}">${`<use href="#a${i}"/>`.repeat(10)}</g>`);
    return svg(`<defs><g id="a0">${item}</g>${levels.join('')}</defs><use href="#a9"/>`);
  };
  const spikes = regular(8000, 1).map(([x, y], i) => (i % 2 ? [x, y] : [x / 100, y / 100]));

  it.each<[string, string, () => string]>([
    ['a block of long texts', 'values', () => copies([0, 'TEXT', ...listOf(1000, () => [1, 'a']).flat()])],
    ['a use of a long item that draws nothing', 'values', () => uses(`<path d="M0 0" class="${'a'.repeat(1e5)}"/>`)],
    ['a use of comments', 'values', () => uses('<!---->'.repeat(1000))],
    ['one endless path', 'values', () => svg(`<path d="M0 0l${'1 '.repeat(DRAWING_LIMITS.values)}"/>`)],
    ['tags', 'tags', () => svg('<g/>'.repeat(DRAWING_LIMITS.svgTags))],
    ['entities', 'entities', () => `<!DOCTYPE svg [<!ENTITY a "${'a'.repeat(200)}">]>${svg('&a;'.repeat(200_000))}`],
    ['rows', 'rows', () => `1,2${'\r'.repeat(1e6)}3,4`],
    ['cells', 'cells', () => `1,2\n3,4\n${'1,'.repeat(DRAWING_LIMITS.cells)}`],
    ['spikes', 'crowd', () => dxf([polygon(spikes)])],
  ])('is refused for %s', (_, words, text) => {
    expect(refusal(() => read(text()))).toMatchObject(tooLarge(words));
  });

  it('keeps its notes short, however many rows are left out', () => {
    const { notes } = read(`0,0\n9,0\n9,9\n${listOf(500, (i) => `row ${i}`).join('\n')}`);
    expect(notes).toContain('Left out 480 other items.');
  });

  it('is refused for a spline whose weights are too unlike, as a model is', () => {
    const knots = [0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]);
    const spline = [0, 'SPLINE', 71, 2, ...knots, 41, 1, 41, 1e17, 41, 1, 10, 0, 20, 0, 10, 0, 20, 9, 10, 9, 20, 0];
    expect(refusal(() => read(dxf([spline])))?.message).toContain('weights');
    const edges = [{ from: [0, 0], curve: { type: 'bezier', controls: [[0, 9]], weights: [1e17] } }, { from: [9, 0] }];
    expect(refusal(() => parseAnyModel({ ...square, outline: { type: 'path', edges } }))?.path).toMatch(/weights\.0$/);
  });

  it('is refused when its area would round to nothing', () => {
    expect(refusal(() => read('0,0\n1e-160,0\n0,1e-160'))?.message).toContain('no size');
  });

  it('is not rounded to another shape by lying far from the origin', () => {
    expect(refusal(() => read('1e15,0\n1.00000000000001e15,0\n1e15,9'))?.message).toContain('too far from the origin');
  });
});
