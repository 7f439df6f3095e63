/** Walks an SVG file's rendered elements, and places their shapes. */
import type { Element } from '@xmldom/xmldom';
import type { Point } from '../../../model/types';
import { strokesBox } from '../boxes';
import type { Collector, Stroke } from '../drawing';
import { DRAWING_LIMITS, tooMany } from '../limits';
import { compose, IDENTITY, type Matrix, shift } from '../matrix';
import { transformed } from '../strokes';
import type { Cascade } from './cascade';
import { valuesIn, valuesInPath } from './document';
import { lengthOf, type Ruler } from './lengths';
import { isZero, type Paint, paintOf } from './paint';
import { shapeChains } from './shapes';
import { computedStyle, type Style } from './style';
import { transformList, transformOf } from './transform';
import { viewBoxOf, viewMatrix } from './viewport';

export interface Shape extends Paint {
  /** One for each subpath. */
  chains: Stroke[][];
  layer?: string;
  /** Its width and height are 100%. */
  fillsViewport: boolean;
}

interface Context {
  matrix: Matrix;
  ruler: Ruler;
  style: Style;
  layer?: string;
  depth: number;
}

const SHAPES = /^(path|rect|circle|ellipse|line|polygon|polyline)$/;
const GROUPS = /^(g|a|switch|svg|use)$/;
const NOUNS: ReadonlyMap<string | null, string> = new Map([
  ['text', 'text item'],
  ['flowRoot', 'text item'],
  ['image', 'image'],
  ['foreignObject', 'embedded object'],
]);
/** What it counts for, in values, to find the box of a curve. */
const BOX_COST = 10;

const isRendered = ({ localName }: Element): boolean =>
  SHAPES.test(localName ?? '') || GROUPS.test(localName ?? '') || NOUNS.has(localName);

/** As for a viewer in English that has no extensions. */
function meetsConditions(element: Element): boolean {
  const languages = element.getAttribute('systemLanguage') ?? 'en';
  return !element.hasAttribute('requiredExtensions') && /(^|,)\s*en\b/i.test(languages);
}

export class Walker {
  /** In the order of painting. */
  readonly shapes: Shape[] = [];
  private readonly byId: Map<string | null, Element>;
  private readonly cascade: Cascade;
  private readonly collector: Collector;
  private strokes = 0;

  constructor(elements: Element[], cascade: Cascade, collector: Collector) {
    this.byId = new Map(elements.toReversed().map((element) => [element.getAttribute('id'), element]));
    this.cascade = cascade;
    this.collector = collector;
  }

  walk(root: Element, style: Style, matrix: Matrix, ruler: Ruler): void {
    this.transform({ matrix, ruler, style, depth: 0 }, (context) => this.children(root, context));
  }

  private children(parent: Element, context: Context): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      this.collector.countValues(1);
      if (node.nodeType !== node.ELEMENT_NODE) continue;
      const element = node as Element;
      if (!meetsConditions(element)) continue;
      this.visit(element, { ...context, depth: context.depth + 1 });
      if (parent.localName === 'switch' && isRendered(element)) return;
    }
  }

  private styled(element: Element, parent: Context): Context {
    this.collector.visit(parent.depth);
    this.collector.countValues(valuesIn(element));
    return { ...parent, style: computedStyle(this.cascade.declared(element), parent.style, this.collector) };
  }

  private visit(element: Element, parent: Context): void {
    const { collector } = this;
    const name = element.localName ?? '';
    if (!SHAPES.test(name) && !GROUPS.test(name)) {
      collector.visit(parent.depth);
      if (NOUNS.has(name)) collector.leaveOut(NOUNS.get(name) as string);
      return;
    }
    const context = this.styled(element, parent);
    const { style } = context;
    const unseen = SHAPES.test(name) && /^(hidden|collapse)/.test(style.visibility ?? '');
    if (unseen || style.display === 'none' || isZero(style.opacity)) {
      collector.leaveOut('hidden item');
      return;
    }
    if ([style['clip-path'], style.mask].some((value) => value && value !== 'none')) {
      collector.remark('Clipping paths and masks were ignored, so the shapes under them are whole.');
    }
    const isLayer = element.getAttribute('inkscape:groupmode') === 'layer';
    context.layer = (isLayer && element.getAttribute('inkscape:label')) || parent.layer;
    this.transform(context, (placed) => {
      if (SHAPES.test(name)) this.draw(element, placed);
      else if (name === 'use') this.use(element, placed);
      else this.children(element, name === 'svg' ? framed(element, moved(placed)) : placed);
    });
  }

  /** Draws an element's contents under its transform, which may be measured on those very contents. */
  private transform(context: Context, draw: (placed: Context) => void): void {
    const { style, matrix, ruler } = context;
    const list = transformList(style);
    this.collector.countValues(list.length / 4);
    if (!list || (style['transform-box'] ?? 'view-box') === 'view-box') {
      const box = { left: 0, right: ruler.viewport[0], bottom: 0, top: ruler.viewport[1] };
      draw({ ...context, matrix: compose(matrix, transformOf(style, box, ruler.pixel)) });
      return;
    }
    const first = this.shapes.length;
    draw({ ...context, matrix: IDENTITY });
    const contents = this.shapes.slice(first);
    const strokes = contents.flatMap(({ chains }) => chains.flat());
    if (strokes.length === 0) return;
    this.collector.countValues(BOX_COST * strokes.length);
    const whole = compose(matrix, transformOf(style, strokesBox(strokes), ruler.pixel));
    for (const shape of contents) shape.chains = shape.chains.map((chain) => transformed(chain, whole));
  }

  private draw(element: Element, { matrix, ruler, style, layer }: Context): void {
    this.collector.countValues(valuesInPath(style.d) + (style['stroke-dasharray']?.length ?? 0) / 4);
    const chains = shapeChains(element, style, ruler);
    for (const chain of chains) this.strokes += chain.length;
    if (this.strokes > DRAWING_LIMITS.strokes) throw tooMany('lines and curves', DRAWING_LIMITS.strokes);
    if (chains.length === 0) return;
    this.shapes.push({
      ...paintOf(style, chains, ruler),
      chains: chains.map((chain) => transformed(chain, matrix)),
      layer,
      fillsViewport: style.width === '100%' && style.height === '100%',
    });
  }

  private use(element: Element, context: Context): void {
    const link = element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '';
    const target = link.startsWith('#') ? this.byId.get(link.slice(1)) : undefined;
    const placed = { ...moved(context), depth: context.depth + 1 };
    if (!target) this.collector.leaveOut('broken or external reference');
    else if (target.localName === 'symbol' || target.localName === 'svg') {
      const inner = this.styled(target, placed);
      const { width = inner.style.width, height = inner.style.height } = context.style;
      this.children(target, framed(target, moved({ ...inner, style: { ...inner.style, width, height } })));
    } else this.visit(target, placed);
  }
}

function moved(context: Context): Context {
  const [x, y] = ['x', 'y'].map((name) => lengthOf(context.style, name, context.ruler) ?? 0);
  return { ...context, matrix: compose(context.matrix, shift(x, y)) };
}

function framed(frame: Element, context: Context): Context {
  const { style, ruler } = context;
  const size = ['width', 'height'].map((name, axis) => lengthOf(style, name, ruler) ?? ruler.viewport[axis]) as Point;
  const viewport = (viewBoxOf(frame)?.slice(2) ?? size) as Point;
  return { ...context, ruler: { ...ruler, viewport }, matrix: compose(context.matrix, viewMatrix(frame, size)) };
}
