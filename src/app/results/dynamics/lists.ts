/** Times and frequencies as typed text. */
import { risingSet } from '../../../model/dynamic-lists';
import { formatNumber } from '../../../model/units';
import { parseQuantity } from '../../../model/units-parse';

export function writeList(values: number[]): string {
  return values.map((value) => formatNumber(value, 9)).join(', ');
}

/** Values are separated by commas, semicolons or spaces, and each may have a unit. */
export function readList(
  text: string,
  quantity: 'time' | 'frequency',
  most: number,
): { value: number[] } | { problem: string } {
  const entries = text.split(/[,;]|\s+(?=[-\d.])/).filter((entry) => entry.trim());
  if (entries.length === 0) return { problem: `Enter at least one ${quantity}, with commas between them.` };
  if (entries.length > most) return { problem: `Enter at most ${most} values.` };
  const values: number[] = [];
  for (const entry of entries) {
    const reading = parseQuantity(entry.trim(), quantity, 'si');
    if ('problem' in reading) return reading;
    if (reading.value < 0) return { problem: `A ${quantity} cannot be negative. Remove ${entry.trim()}.` };
    values.push(reading.value);
  }
  return { value: risingSet(values) };
}
