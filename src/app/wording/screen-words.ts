/**
 * Rewrites a message of the engine for the screen. The engine names a field by its path, and writes a place as (x, y) in
 * metres and a length with its "m". Whatever stands in quotes is the user's own text, and stays.
 */
import { upperFirst } from 'es-toolkit';
import type { AnyModel } from '../../model/beam-types';
import { describePoint, formatQuantity } from '../../model/format';
import { FREE_EDGE_CHOICES } from '../../model/prestress';
import { displayUnit, type UnitSystem } from '../../model/units';
import { fieldName, isFieldKey, keyWords } from './field-names';

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e[-+]?\d+)?`;
const KEY = String.raw`[\p{L}\p{N}_$-]+`;

const PIECES = new RegExp(
  [
    String.raw`(?<quoted>"(?:[^"\\]|\\.)*"|“[^”]*”)`,
    String.raw`(?<![\w)])\((?<x>${NUMBER}), (?<y>${NUMBER})\)(?: m\b)?`,
    String.raw`(?<![\w.])(?<metres>${NUMBER}) m(?![\w/²³])`,
    String.raw`(?<noun>\b[Tt]he (?:point|line|region|loaded patch) )?(?<![\w.])(?<path>[a-zA-Z]\w*(?:\.${KEY})+)`,
    String.raw`^(?<subject>[a-zA-Z]\w*)(?= (?:is|has|holds|cannot|must|\())`,
    '(?<unit>(?<=[Gg]ive it) in (?:kg|N)/m[²³]?)',
  ].join('|'),
  'gu',
);

/** It is about the very numbers that were meant in other units, and speaks of them as the file does. */
const UNITS_ADVICE = /A model file is in m, kg/;

/** Any other word in quotes may be a name of the user's, such as a case called "time". */
function isOwnKey(word: string, { method }: AnyModel): boolean {
  return isFieldKey(word) ? /[a-z][A-Z]/.test(word) : method !== undefined;
}

export function inScreenWords(message: string, system: UnitSystem, model?: AnyModel): string {
  if (UNITS_ADVICE.test(message)) return message;
  const length = displayUnit('length', system);
  const text = message.replace(FREE_EDGE_CHOICES, 'Is it a residual stress, as in a film, or an applied force?');

  function reword(whole: string, groups: Record<string, string | undefined>): string {
    const { quoted, x, y, metres, noun, path, subject, unit } = groups;
    if (quoted) {
      const word = quoted.slice(1, -1);
      const words = quoted.startsWith('"') && model && isOwnKey(word, model) && keyWords(word, model);
      return words ? `“${words}”` : whole;
    }
    if (x) return `${describePoint([Number(x) / length.size, Number(y) / length.size])} ${length.symbol}`;
    if (metres) return formatQuantity(Number(metres), length, Math.max(3, digitsOf(metres)));
    if (unit) return ' a value';
    const field = path ?? subject ?? '';
    if (!isFieldKey(field.split('.')[0]) || field.endsWith('.json')) return whole;
    if (subject && /^(?:loads|probes|supports|holes|regions|masses|combinations)$/.test(field))
      return `the list of ${keyWords(field)}`;
    return fieldName(noun || text.includes(`${field} is at `) ? field.replace(/\.at$/, '') : field, model);
  }

  return text.replace(PIECES, (whole: string, ...rest: unknown[]) => {
    const worded = reword(whole, rest.at(-1) as Record<string, string | undefined>);
    const opensSentence = /(?:^|[.?] )$/.test(text.slice(0, rest.at(-3) as number));
    return opensSentence && worded !== whole ? upperFirst(worded) : worded;
  });
}

function digitsOf(number: string): number {
  return Math.min(6, number.replace(/e.*|\D/g, '').replace(/^0+/, '').length);
}
