/** Reads a list as people type one: `0.5, 1`, `0,05; 0,1`, `5 8 1/2 in`, `200mm,250mm`. */
import { quote } from './nearest';
import type { Reading } from './units-parse';

export type ListReading = { value: number[]; entries: string[] } | { problem: string };

export interface ListRules {
  read(entry: string): Reading;
  most: number;
  /** As on a command line, where `2,4` is the usual way to write two values. */
  terse?: boolean;
}

/** Before a number, but not within `1 1/2`, `2' 6"` or `- 5`. */
const SPACE = /(?<![-+−'’′/\s]|ft|feet|foot)\s+(?=[-+−]?[.,]?\d)(?!(?<=\d\s+)\d+\s*\/)/;
/** One that could be a decimal mark, since it follows a whole number and has digits straight after it. */
const TIGHT_COMMA = /(?<![\d./]|e[-+]?)\d+,\d+(?![\d./])/i;
/** No value starts so, but decimals and groups of thousands do. */
const LEADING_ZERO = /(?<![\d.]|e[-+]?)0\d/i;
const DECIMALS_AND_UNIT = /(?<![\d./]|e[-+]?)\d+,\d+\s*(?!e[-+]?\d)[^\d\s,./]/i;

function commaDoubt(text: string): { problem: string } {
  const [whole, rest] = (TIGHT_COMMA.exec(text)?.[0] ?? '').split(',');
  const cure = `Write ${whole}.${rest} for one number, or put a semicolon between values.`;
  return { problem: `The comma in ${whole},${rest} could be a decimal mark, or could part two values. ${cure}` };
}

function readEntries(entries: string[], { read, most }: ListRules): ListReading {
  if (entries.length > most) return { problem: `Enter at most ${most} values.` };
  const value: number[] = [];
  for (const entry of entries) {
    const reading = read(entry);
    if ('problem' in reading)
      return entries.length > 1 && entry ? { problem: `At ${quote(entry)}: ${reading.problem}` } : reading;
    value.push(reading.value);
  }
  return { value, entries };
}

/** Where marks part the values, a space may group thousands, as in `1 500; 2 000`. */
function partedBy(marks: RegExp, text: string, rules: ListRules): ListReading {
  const parts = text.split(marks).map((part) => part.trim());
  const isOne = (part: string): boolean => (parts.length > 1 || LEADING_ZERO.test(part)) && 'value' in rules.read(part);
  return readEntries(
    parts.flatMap((part) => (isOne(part) ? part : part.split(SPACE))),
    rules,
  );
}

function isOrdered(values: number[]): boolean {
  return new Set(values.slice(1).map((value, index) => Math.sign(value - values[index]))).size === 1;
}

export function parseList(typed: string, rules: ListRules): ListReading {
  const text = typed.replace(/\s+/g, ' ').replace(/^ ?\[? ?|[,;]? ?\]? ?$/g, '');
  if (text === '') return { problem: 'Enter at least one value, as in 0.5, 1, 1.5.' };
  const parted = (marks: RegExp): ListReading => partedBy(marks, text, rules);
  // With semicolons or spaces between the values, a comma is free to be a decimal mark.
  if (text.includes(';')) return parted(/;|, /);
  if (!TIGHT_COMMA.test(text)) return parted(/,/);
  const spaced = / ,|, /.test(text);
  if (!spaced && (SPACE.test(text) || (LEADING_ZERO.test(text) && text.split(',').length === 2))) return parted(/;/);
  const reading = parted(/,/);
  if ('problem' in reading && !LEADING_ZERO.test(text) && (rules.terse || text.split(',').length > 2)) return reading;
  if ('problem' in reading || spaced || LEADING_ZERO.test(text) || DECIMALS_AND_UNIT.test(text))
    return commaDoubt(text);
  const plainly = rules.terse || text.includes('.') || (reading.value.length > 2 && isOrdered(reading.value));
  return plainly ? reading : commaDoubt(text);
}
