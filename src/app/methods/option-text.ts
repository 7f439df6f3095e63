/** The numbers of a method's options, as they are typed. */

import type { OptionSchema } from '../../engine/method';
import { parseList } from '../../model/list-parse';
import { parseQuantity } from '../../model/units-parse';

export type NumberSchema = Extract<OptionSchema, { min: number }>;
type Reading<Value> = { value: Value } | { problem: string };

const readNumber = (text: string): Reading<number> => parseQuantity(text, 'number', 'si');

export function readNumbers(text: string, { type, min, max, pair }: NumberSchema): Reading<number | number[]> {
  const values = text
    .trim()
    .split(/\s*[x×*;]\s*|,?\s+/i)
    .map(readNumber)
    .map((reading) => ('value' in reading ? reading.value : Number.NaN));
  const fits = (value: number): boolean =>
    value >= min && value <= max && (type === 'number' || Number.isInteger(value));
  if (values.length <= (pair ? 2 : 1) && values.every(fits))
    return { value: new Set(values).size === 1 ? values[0] : values };
  const wanted = `${type === 'integer' ? 'a whole number' : 'a number'} from ${min} to ${max}`;
  return { problem: `Give ${wanted}${pair ? `, or two as in ${min} × ${max}` : ''}.` };
}

export function readList(text: string, most: number): Reading<number[]> {
  const list = parseList(text, { read: readNumber, most });
  return 'problem' in list ? list : { value: list.value };
}
