/** Reads the coordinates, lengths and angles that are typed while drawing. */
import { distance } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import type { Quantity } from '../../../../model/units';
import { parseQuantity, type Reading } from '../../../../model/units-parse';
import { usePreferences } from '../../../store/preferences';
import { bearing, direction, stepFrom } from '../../snap-guides';

export type PointReading = { point: Point } | { problem: string };

const SEPARATOR = /\s*[;x×]\s*|,\s+|,(?=[-−+])|(?<=[a-z"']),/i;
const BARE_COMMA = /^([^,]+),([^,]+)$/;

function read(text: string, quantity: Quantity = 'length'): Reading {
  return parseQuantity(text, quantity, usePreferences.getState().units);
}

export function readLength(text: string): Reading {
  const reading = read(text);
  return 'value' in reading && reading.value <= 0 ? { problem: 'Enter a length above zero.' } : reading;
}

export function isPair(text: string): boolean {
  return SEPARATOR.test(text);
}

/** Where one number would do too, `120,45` could be a pair or have a decimal comma. */
export function commaDoubt(text: string): { problem: string } | undefined {
  const parts = isPair(text) ? null : BARE_COMMA.exec(text.trim());
  if (!parts) return undefined;
  return { problem: `Write ${parts[1]}.${parts[2]} for one number, or ${parts[1]}, ${parts[2]} with a space for two.` };
}

/** Two numbers are due, so a lone comma parts them. */
export function readPair(text: string): PointReading {
  const parts = text.split(isPair(text) ? SEPARATOR : ',');
  if (parts.length !== 2) return { problem: 'Enter two numbers, such as 120, 45.' };
  const [x, y] = parts.map((part) => read(part));
  if ('problem' in x) return x;
  return 'problem' in y ? y : { point: [x.value, y.value] };
}

function readPolar(text: string, from: Point, toward: Point): PointReading {
  const [lengthText, angleText, ...more] = text.split('<');
  if (more.length > 0) return { problem: 'Enter one length and one angle, such as 120 < 45.' };
  const length = lengthText.trim() ? read(lengthText) : { value: distance(from, toward) };
  const angle = angleText?.trim() ? read(angleText, 'angle') : { value: bearing(from, toward) };
  if ('problem' in length) return length;
  return 'problem' in angle ? angle : { point: stepFrom(from, direction(angle.value), length.value) };
}

/** `x, y` is absolute. `@dx, dy`, `length` and `length < angle` start at `from`; what they omit comes from `toward`. */
export function readPoint(typed: string, from?: Point, toward = from): PointReading {
  const relative = typed.trim().startsWith('@');
  const text = typed.trim().replace(/^@/, '');
  if (text.includes('<')) return readPolar(text, from ?? [0, 0], toward ?? [0, 0]);
  if (!from || !toward) return readPair(text);
  if (relative && (isPair(text) || text.includes(','))) {
    const step = readPair(text);
    return 'problem' in step ? step : { point: stepFrom(from, step.point) };
  }
  return isPair(text) ? readPair(text) : (commaDoubt(text) ?? readPolar(text, from, toward));
}
