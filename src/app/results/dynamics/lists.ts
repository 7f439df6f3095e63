/** Times and frequencies as typed text. */

import { risingSet } from '../../../model/dynamic-lists';
import { formatNumber } from '../../../model/format';
import { parseList } from '../../../model/list-parse';
import { parseQuantity, type Reading } from '../../../model/units-parse';

export function writeList(values: number[]): string {
  return values.map((value) => formatNumber(value, 9)).join(', ');
}

export function readList(
  text: string,
  quantity: 'time' | 'frequency',
  most: number,
): { value: number[] } | { problem: string } {
  function read(entry: string): Reading {
    const reading = parseQuantity(entry, quantity, 'si');
    return 'value' in reading && reading.value < 0 ? { problem: `A ${quantity} cannot be negative.` } : reading;
  }
  const list = parseList(text, { read, most });
  return 'problem' in list ? list : { value: risingSet(list.value) };
}
