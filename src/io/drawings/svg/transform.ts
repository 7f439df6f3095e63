/** Transforms, as attributes and as CSS write them (CSS Transforms, levels 1 and 2), seen without perspective. */

import type { Box } from '../../../geometry/plane';
import { quote } from '../../../model/nearest';
import type { Point } from '../../../model/types';
import { unreadable } from '../drawing';
import { compose, IDENTITY, type Matrix, rotation, shift, stretch } from '../matrix';
import { type Amount, inPixels, quantitiesIn } from './lengths';
import type { Style } from './style';

/** A function's arguments, by their place in its list. One that is left out is `missing`. */
interface Arguments {
  number(index: number, missing?: number): number;
  degrees(index: number, missing?: number): number;
  length(index: number, axis: number, missing?: number): number;
}

const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);
const skew = (x: number, y: number): Matrix => [1, slope(y), slope(x), 1, 0, 0];
const about = ([x, y]: Point, matrix: Matrix): Matrix => compose(shift(x, y), matrix, shift(-x, -y));

const translate = ({ length }: Arguments): Matrix => shift(length(0, 0), length(1, 1, 0));
const scale = ({ number }: Arguments): Matrix => stretch(number(0), number(1, number(0)));
const rotate = ({ degrees, length }: Arguments): Matrix =>
  about([length(1, 0, 0), length(2, 1, 0)], rotation(degrees(0)));
const entries =
  (...places: number[]) =>
  ({ number }: Arguments): Matrix =>
    places.map((place) => number(place)) as Matrix;

const FUNCTIONS: ReadonlyMap<string, (given: Arguments) => Matrix> = new Map<string, (given: Arguments) => Matrix>([
  ['matrix', entries(0, 1, 2, 3, 4, 5)],
  ['matrix3d', entries(0, 1, 4, 5, 12, 13)],
  ['translate', translate],
  ['translate3d', translate],
  ['translatex', ({ length }) => shift(length(0, 0), 0)],
  ['translatey', ({ length }) => shift(0, length(0, 1))],
  ['translatez', () => IDENTITY],
  ['scale', scale],
  ['scale3d', scale],
  ['scalex', ({ number }) => stretch(number(0), 1)],
  ['scaley', ({ number }) => stretch(1, number(0))],
  ['scalez', () => IDENTITY],
  ['rotate', rotate],
  ['rotatez', rotate],
  ['rotatex', ({ degrees }) => stretch(1, rotation(degrees(0))[0])],
  ['rotatey', ({ degrees }) => stretch(rotation(degrees(0))[0], 1)],
  ['skew', ({ degrees }) => skew(degrees(0), degrees(1, 0))],
  ['skewx', ({ degrees }) => skew(degrees(0), 0)],
  ['skewy', ({ degrees }) => skew(0, degrees(0))],
]);

function argumentsOf(text: string, size: Point, pixel: number): Arguments {
  const given = quantitiesIn(text);
  const read = (index: number, missing: number | undefined, convert: (quantity: Amount) => number): number =>
    given[index] ? convert(given[index]) : (missing ?? Number.NaN);
  return {
    number: (index, missing) => read(index, missing, (quantity) => inPixels(quantity, Number.NaN, 1)),
    degrees: (index, missing) => read(index, missing, ({ value, unit }) => value * DEGREES[unit]),
    length: (index, axis, missing) => read(index, missing, (quantity) => inPixels(quantity, pixel, size[axis])),
  };
}

const SIDES: Record<string, string> = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' };

function originOf(text: string, size: Point, pixel: number): Point {
  const [first, second = 'center'] = text.split(/[\s,]+/);
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const { length } = argumentsOf(words.map((word) => SIDES[word] ?? word).join(' '), size, pixel);
  return [length(0, 0), length(1, 1)];
}

/** The whole list of functions, with the properties that stand for one each. Empty for none. */
export function transformList(style: Style): string {
  const single = ['translate', 'rotate', 'scale'].filter((name) => (style[name] ?? 'none') !== 'none');
  return single.map((name) => `${name}(${style[name]})`).join('') + (style.transform ?? '').replace(/^none$/, '');
}

/** `box` is the element's reference box, which percentages and the origin are measured on. */
export function transformOf(style: Style, box: Box, pixel: number): Matrix {
  const list = transformList(style);
  if (!list) return IDENTITY;
  const size: Point = [box.right - box.left, box.top - box.bottom];
  let matrix = IDENTITY;
  for (const part of list.toLowerCase().split(')')) {
    if (/^[\s,]*$/.test(part)) continue;
    const [name, values = ''] = part.split('(');
    const step = FUNCTIONS.get(name.replace(/[\s,]/g, ''))?.(argumentsOf(values, size, pixel));
    matrix = compose(matrix, step ?? stretch(Number.NaN, Number.NaN));
  }
  const origin = style['transform-origin'] ?? '0 0';
  const [x, y] = originOf(origin, size, pixel);
  const whole = about([box.left + x, box.bottom + y], matrix);
  if (whole.every(Number.isFinite)) return whole;
  const culprit = Number.isNaN(x + y) ? origin : list;
  throw unreadable(`The SVG file has a transform that cannot be read, ${quote(culprit)}. Save it as plain SVG.`);
}
