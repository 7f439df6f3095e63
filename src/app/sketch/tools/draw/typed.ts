/** Reads the coordinates, lengths and angles that are typed while drawing. */

import { distance } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import type { UnitSystem } from '../../../../model/units';
import { parseQuantity, type Reading } from '../../../../model/units-parse';
import { bearing, direction, stepFrom } from '../../snap-guides';

export type PointReading = { point: Point } | { problem: string };

const SEPARATOR = /\s*[;x×]\s*|,\s+|,(?=[-−+])|(?<=[a-z"']),/i;
const BARE_COMMA = /^([^,]+),([^,]+)$/;

export function readLength(text: string, units: UnitSystem): Reading {
  const reading = parseQuantity(text, 'length', units);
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
export function readPair(text: string, units: UnitSystem): PointReading {
  const parts = text.split(isPair(text) ? SEPARATOR : ',');
  if (parts.length !== 2) return { problem: 'Enter two numbers, such as 120, 45.' };
  const [x, y] = parts.map((part) => parseQuantity(part, 'length', units));
  if ('problem' in x) return x;
  return 'problem' in y ? y : { point: [x.value, y.value] };
}

function readPolar(text: string, units: UnitSystem, from: Point, toward: Point): PointReading {
  const [lengthText, angleText, ...more] = text.split('<');
  if (more.length > 0) return { problem: 'Enter one length and one angle, such as 120 < 45.' };
  const length = lengthText.trim() ? parseQuantity(lengthText, 'length', units) : { value: distance(from, toward) };
  const angle = angleText?.trim() ? parseQuantity(angleText, 'angle', units) : { value: bearing(from, toward) };
  if ('problem' in length) return length;
  return 'problem' in angle ? angle : { point: stepFrom(from, direction(angle.value), length.value) };
}

/** `x, y` is absolute. `@dx, dy`, `length` and `length < angle` start at `from`; what they omit comes from `toward`. */
export function readPoint(typed: string, units: UnitSystem, from?: Point, toward = from): PointReading {
  const relative = typed.trim().startsWith('@');
  const text = typed.trim().replace(/^@/, '');
  if (text.includes('<')) return readPolar(text, units, from ?? [0, 0], toward ?? [0, 0]);
  if (!from || !toward) return readPair(text, units);
  if (relative && (isPair(text) || text.includes(','))) {
    const step = readPair(text, units);
    return 'problem' in step ? step : { point: stepFrom(from, step.point) };
  }
  return isPair(text) ? readPair(text, units) : (commaDoubt(text) ?? readPolar(text, units, from, toward));
}
