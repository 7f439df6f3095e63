/** Lengths in an SVG file's user units. */
import { quote } from '../../../model/nearest';
import type { Point } from '../../../model/types';
import { unreadable } from '../drawing';
import type { Style } from './style';

export interface Amount {
  value: number;
  unit: string;
}

export interface Ruler {
  /** What percentages are of. */
  viewport: Point;
  /** In metres. */
  pixel: number;
}

const INCH = 0.0254;

export const METRES: ReadonlyMap<string, number> = new Map(
  Object.entries({ pt: INCH / 72, pc: INCH / 6, in: INCH, q: 2.5e-4, mm: 1e-3, cm: 1e-2, m: 1, ft: 12 * INCH }),
);

const QUANTITY = /([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?) ?([a-z%]*)/g;

/** With NaN for anything else than numbers, their units and separators. */
export function quantitiesIn(given: string): Amount[] {
  const text = given.toLowerCase();
  if (/[^\s,]/.test(text.replace(QUANTITY, ''))) return [{ value: Number.NaN, unit: '' }];
  return [...text.matchAll(QUANTITY)].map(([, value, unit]) => ({ value: Number(value), unit }));
}

/** NaN for a unit that has no fixed size. A percentage is of `whole`. */
export function inPixels({ value, unit }: Amount, pixel: number, whole = Number.NaN): number {
  if (unit === '' || unit === 'px') return value;
  return unit === '%' ? (value * whole) / 100 : (value * (METRES.get(unit) ?? Number.NaN)) / pixel;
}

export function lengthOf(style: Style, name: string, { viewport, pixel }: Ruler): number | undefined {
  const text = style[name];
  if (!text || text === 'auto') return undefined;
  const whole = name === 'r' ? Math.hypot(...viewport) / Math.SQRT2 : viewport[/y|height/.test(name) ? 1 : 0];
  const lengths = quantitiesIn(text).map((quantity) => inPixels(quantity, pixel, whole));
  if (lengths.length === 1 && !Number.isNaN(lengths[0])) return lengths[0];
  throw unreadable(`The SVG file gives ${name} as ${quote(text)}, which is not a length. Convert shapes to paths.`);
}
