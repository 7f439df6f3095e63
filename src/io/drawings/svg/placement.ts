/** Where an SVG element goes, and how it is styled. */
import type { Element } from '@xmldom/xmldom';
import { quote } from '../../../model/nearest';
import type { Point } from '../../../model/types';
import { unreadable } from '../drawing';
import { compose, IDENTITY, type Matrix, rotation, shift, stretch } from '../matrix';

const numbersIn = (text: string): number[] => (text.match(/[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/gi) ?? []).map(Number);
const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

const STEPS: ReadonlyMap<string, (values: number[]) => Matrix> = new Map<string, (values: number[]) => Matrix>([
  ['matrix', ([a, b, c, d, e, f]) => [a, b, c, d, e, f]],
  ['translate', ([x, y = 0]) => shift(x, y)],
  ['scale', ([x, y = x]) => stretch(x, y)],
  ['rotate', ([angle, x = 0, y = 0]) => compose(shift(x, y), rotation(angle), shift(-x, -y))],
  ['skewX', ([angle]) => [1, 0, slope(angle), 1, 0, 0]],
  ['skewY', ([angle]) => [1, slope(angle), 0, 1, 0, 0]],
]);

export function parseTransform(text = ''): Matrix {
  let matrix = IDENTITY;
  for (const part of text.split(')')) {
    if (/^[\s,]*(none)?$/.test(part)) continue;
    const [name, values = ''] = part.split('(');
    const step = STEPS.get(name.replace(/[\s,]/g, ''))?.(numbersIn(values));
    if (!step?.every(Number.isFinite) || /[^\d\s.,e+-]/i.test(values.replace(/px|deg/g, ''))) {
      throw unreadable(`The SVG file has a transform that cannot be read, ${quote(text)}. Save it as plain SVG.`);
    }
    matrix = compose(matrix, step);
  }
  return matrix;
}

export function viewBoxOf(element: Element): number[] | undefined {
  const box = numbersIn(element.getAttribute('viewBox') ?? '');
  return box.length === 4 && box[2] > 0 && box[3] > 0 ? box : undefined;
}

/** Fits the element's viewBox into a viewport. */
export function viewMatrix(element: Element, [width, height]: Point): Matrix {
  const box = viewBoxOf(element);
  if (!box) return IDENTITY;
  const rule = element.getAttribute('preserveAspectRatio') ?? '';
  let scales: Point = [width / box[2], height / box[3]];
  const common = rule.includes('slice') ? Math.max(...scales) : Math.min(...scales);
  if (!rule.includes('none')) scales = [common, common];
  const share = (axis: string): number => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5);
  const slack = shift(share('x') * (width - box[2] * scales[0]), share('Y') * (height - box[3] * scales[1]));
  return compose(slack, stretch(...scales), shift(-box[0], -box[1]));
}

const PROPERTIES = [
  'display',
  'visibility',
  'opacity',
  'fill',
  'stroke',
  'transform',
  'transform-origin',
  'clip-path',
  'mask',
] as const;

export type Style = Partial<Record<(typeof PROPERTIES)[number], string>>;

function declarations(text: string): Style {
  const pairs = text.split(';').map((line) => line.split(':').map((word) => word.replace('!important', '').trim()));
  return Object.fromEntries(pairs.filter(([name]) => PROPERTIES.some((known) => known === name)));
}

/** Styles from attributes, and from style-sheet rules that select one tag, class or id. */
export function styleReader(sheet: string): (element: Element) => Style {
  const rules = new Map<string, Style>();
  for (const rule of sheet.replace(/\/\*[\s\S]*?(\*\/|$)/g, '').split('}')) {
    const [selectors, body = ''] = rule.split('{');
    const style = declarations(body);
    for (const selector of selectors.split(',')) {
      rules.set(selector.trim(), { ...rules.get(selector.trim()), ...style });
    }
  }
  return (element) => {
    const style: Style = {};
    for (const name of PROPERTIES) if (element.hasAttribute(name)) style[name] = element.getAttribute(name)?.trim();
    const classes = (element.getAttribute('class') ?? '').split(/\s+/).map((name) => `.${name}`);
    for (const selector of [element.localName ?? '', ...classes, `#${element.getAttribute('id')}`]) {
      Object.assign(style, rules.get(selector));
    }
    return Object.assign(style, declarations(element.getAttribute('style') ?? ''));
  };
}
