/** The numbers of a method's options, as they are typed. */
import type { OptionSchema } from '../../engine/methods/method';

export type NumberSchema = Extract<OptionSchema, { min: number }>;
type Reading<Value> = { value: Value } | { problem: string };

export function readNumbers(text: string, { type, min, max, pair }: NumberSchema): Reading<number | number[]> {
  const values = text
    .trim()
    .split(/\s*[x×*;]\s*|,?\s+/i)
    .map((part) => (part === '' ? Number.NaN : Number(part.replace(',', '.'))));
  const fits = (value: number): boolean =>
    value >= min && value <= max && (type === 'number' || Number.isInteger(value));
  if (values.length <= (pair ? 2 : 1) && values.every(fits))
    return { value: new Set(values).size === 1 ? values[0] : values };
  const wanted = `${type === 'integer' ? 'a whole number' : 'a number'} from ${min} to ${max}`;
  return { problem: `Give ${wanted}${pair ? `, or two as in ${min} × ${max}` : ''}.` };
}

export function readList(text: string, most: number): Reading<number[]> {
  const values = text
    .split(/[\s,;[\]]+/)
    .filter(Boolean)
    .map(Number);
  if (values.length === 0 || !values.every(Number.isFinite))
    return { problem: 'Give numbers with commas between them, as in 0, 0.5, 1.' };
  return values.length > most ? { problem: `Give at most ${most} numbers.` } : { value: values };
}
