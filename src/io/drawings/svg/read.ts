/** Walks an SVG file's visible elements. */
import { DOMParser, type Element } from '@xmldom/xmldom';
import { distance } from '../../../geometry/plane';
import { LIMITS } from '../../../model/limits';
import type { Point } from '../../../model/types';
import { Collector, type Drawing, type Stroke, unreadable } from '../drawing';
import { countMatches, DRAWING_LIMITS, limitMatches, tooMany } from '../limits';
import { compose, type Matrix, shift } from '../matrix';
import { extent, transformed } from '../strokes';
import { findUnit } from '../units';
import { parseTransform, type Style, styleReader, viewBoxOf, viewMatrix } from './placement';
import { lengthOf, PIXELS, parseLength, shapeChains } from './shapes';

const GROUPS = /^(g|a|switch|svg)$/;
const NOUNS: ReadonlyMap<string | null, string> = new Map([
  ['text', 'text item'],
  ['flowRoot', 'text item'],
  ['image', 'image'],
  ['foreignObject', 'embedded object'],
]);

interface Context {
  matrix: Matrix;
  viewport: Point;
  style: Style;
  layer?: string;
  depth: number;
}

/** Illustrator declares short entities for its namespaces and styles, which the parser does not expand. */
function expandEntities(text: string): string {
  const entities = new Map(
    [...text.matchAll(/<!ENTITY\s+(\w+)\s+"([^"&<]{0,200})"/g)].map(([, name, value]) => [name, value]),
  );
  let length = text.length;
  return text.replace(/&(\w+);/g, (whole, name) => {
    const value = entities.get(name) ?? whole;
    length += value.length - whole.length;
    if (length > LIMITS.fileBytes) throw tooMany('characters, with its entities written out', LIMITS.fileBytes);
    return value;
  });
}

/** A number or a command. Each becomes an item of several lists, and so counts twice. */
function valuesInPath(text: string | null | undefined): number {
  return text ? 2 * countMatches(text, /\d+\.?\d*|\.\d*|[a-z]/gi, DRAWING_LIMITS.values / 2) : 0;
}

function valuesIn(element: Element): number {
  let count = valuesInPath(element.getAttribute('d')) + valuesInPath(element.getAttribute('points'));
  for (let i = 0; i < element.attributes.length; i++) {
    const { name, value } = element.attributes[i];
    // An embedded picture is long, and is never read.
    count += name.endsWith('href') && !value.startsWith('#') ? 1 : 1 + value.length / 16;
  }
  return count;
}

function parseRoot(text: string): Element {
  if (!/<\/([\w-]+:)?svg\s*>|<svg[^<>]*\/>\s*$/.test(text)) {
    throw unreadable('The SVG file is truncated: it ends before its closing </svg> tag. Copy or export it again.');
  }
  limitMatches(text, /<[^/]/g, 'tags', DRAWING_LIMITS.svgTags);
  limitMatches(text, /[=&]/g, 'attributes and entities', DRAWING_LIMITS.svgAttributes);
  const expanded = expandEntities(text.trim());
  limitMatches(expanded, /=/g, 'attributes and entities', DRAWING_LIMITS.svgAttributes);
  try {
    const { documentElement } = new DOMParser({ onError: () => undefined }).parseFromString(expanded, 'text/xml');
    if (documentElement?.localName === 'svg') return documentElement;
  } catch (error) {
    throw unreadable(
      `The SVG file is damaged (${(error as Error).message.split('\n')[0].slice(0, 100)}). Export it again.`,
    );
  }
  throw unreadable('This is an XML or HTML file, and not an SVG drawing. Save the drawing alone as SVG.');
}

class Walker {
  readonly collector: Collector = new Collector();
  private readonly byId = new Map<string | null, Element>();
  private readonly styleOf: (element: Element) => Style;

  constructor(root: Element) {
    const all = [...root.getElementsByTagName('*')];
    for (const element of all.reverse()) this.byId.set(element.getAttribute('id'), element);
    const sheets = all.reverse().filter(({ localName }) => localName === 'style');
    const sheet = sheets.map(({ textContent }) => textContent).join('\n');
    this.collector.countValues(10 * countMatches(sheet, /[,;:{}]/g, DRAWING_LIMITS.values / 10));
    this.styleOf = styleReader(sheet);
  }

  children(parent: Element, context: Context): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      this.collector.countValues(1);
      if (node.nodeType === node.ELEMENT_NODE) this.visit(node as Element, { ...context, depth: context.depth + 1 });
    }
  }

  private visit(element: Element, parent: Context): void {
    const { collector } = this;
    collector.visit(parent.depth);
    collector.countValues(valuesIn(element));
    const name = element.localName ?? '';
    const chains = shapeChains(element, parent.viewport);
    if (!chains && !GROUPS.test(name) && name !== 'use') {
      if (NOUNS.has(name)) collector.leaveOut(NOUNS.get(name) as string);
      return;
    }
    const { fill, stroke, visibility } = parent.style;
    const style = { fill, stroke, visibility, ...this.styleOf(element) };
    const unseen = chains && /^(hidden|collapse)/.test(style.visibility ?? '');
    if (unseen || style.display === 'none' || Number.parseFloat(style.opacity ?? '1') === 0) {
      collector.leaveOut('hidden item');
      return;
    }
    if (name === 'rect' && ['width', 'height'].every((side) => element.getAttribute(side) === '100%')) {
      collector.leaveOut('page background');
      return;
    }
    if ([style['clip-path'], style.mask].some((value) => value && value !== 'none')) {
      collector.remark('Clipping paths and masks were ignored, so the shapes under them are whole.');
    }
    if (style['transform-origin']) collector.remark('A transform-origin was ignored, so check where the shapes lie.');
    const isLayer = element.getAttribute('inkscape:groupmode') === 'layer';
    const layer = (isLayer && element.getAttribute('inkscape:label')) || parent.layer;
    const context = { ...parent, style, layer, matrix: compose(parent.matrix, this.transform(style)) };
    if (chains) for (const chain of chains) this.draw(chain, context);
    else if (name === 'use') this.use(element, context);
    else this.children(element, name === 'svg' ? this.framed(element, element, this.moved(element, context)) : context);
  }

  private transform({ transform = '' }: Style): Matrix {
    this.collector.countValues(transform.length / 4);
    return parseTransform(transform);
  }

  /** A path that is filled and not stroked looks closed, whether it is or not. */
  private draw(chain: Stroke[], { matrix, layer, style }: Context): void {
    const [from, to] = [chain[chain.length - 1].to, chain[0].from];
    const filled = style.fill !== 'none' && (style.stroke ?? 'none') === 'none' && chain.length > 1;
    const closes = filled && distance(from, to) > 0.01 * extent(chain);
    if (closes) this.collector.remark('Filled paths that were open were closed with a straight line, as they appear.');
    this.collector.add({ strokes: transformed(closes ? [...chain, { from, to }] : chain, matrix), layer });
  }

  private moved(element: Element, context: Context): Context {
    const [x, y] = ['x', 'y'].map((name) => lengthOf(element, name, context.viewport) ?? 0);
    return { ...context, matrix: compose(context.matrix, shift(x, y)) };
  }

  private framed(frame: Element, sizer: Element, context: Context): Context {
    const { viewport } = context;
    const size = ['width', 'height'].map(
      (name, axis) => lengthOf(sizer, name, viewport) ?? lengthOf(frame, name, viewport) ?? viewport[axis],
    ) as Point;
    const inner = (viewBoxOf(frame)?.slice(2) ?? size) as Point;
    return { ...context, viewport: inner, matrix: compose(context.matrix, viewMatrix(frame, size)) };
  }

  private use(element: Element, context: Context): void {
    const link = element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '';
    const target = link.startsWith('#') ? this.byId.get(link.slice(1)) : undefined;
    const placed = { ...this.moved(element, context), depth: context.depth + 1 };
    if (!target) this.collector.leaveOut('broken or external reference');
    else if (target.localName === 'symbol') this.children(target, this.framed(target, element, placed));
    else this.visit(target, placed);
  }

  page(root: Element, context: Context): void {
    this.collector.countValues(valuesIn(root));
    const style = this.styleOf(root);
    this.children(root, { ...context, style, matrix: compose(context.matrix, this.transform(style)) });
  }
}

export function readSvg(text: string): Drawing {
  const root = parseRoot(text);
  const box = viewBoxOf(root);
  const [width, height] = ['width', 'height'].map((name) => {
    const length = parseLength(root.getAttribute(name));
    return length && length.unit !== '%' && length.value > 0
      ? { ...length, pixels: length.value * PIXELS[length.unit] }
      : undefined;
  });
  const stated = (width ?? height)?.unit ?? '';
  const unit = findUnit(stated === 'pc' ? 'pt' : stated) ?? 'px';
  const aspect = box ? box[2] / box[3] : 1;
  const across = width?.pixels ?? (height ? height.pixels * aspect : (box?.[2] ?? 0));
  const page: Point = [across, height?.pixels ?? across / aspect];
  // SVG's y runs down the page and the model's runs up.
  const upright: Matrix = [1 / PIXELS[unit], 0, 0, -1 / PIXELS[unit], 0, page[1] / PIXELS[unit]];
  const walker = new Walker(root);
  const viewport = (box?.slice(2) ?? page) as Point;
  walker.page(root, { matrix: compose(upright, viewMatrix(root, page)), viewport, style: {}, depth: 0 });
  const { collector } = walker;
  if (!box && unit !== 'px')
    collector.remark('The SVG file has no viewBox, so its coordinates were read as pixels, 96 to the inch.');
  return collector.drawing(unit, unit !== 'px');
}
