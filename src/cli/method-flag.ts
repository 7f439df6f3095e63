/** Reads `--method NAME[:option=value,…]`. */

import type { Method } from '../engine/method';
import { chooseMethod } from '../engine/methods/choice';
import { METHODS } from '../engine/methods/table';
import { PlateError } from '../model/failure';
import { parseList } from '../model/list-parse';
import { quote } from '../model/nearest';
import type { MethodChoice } from '../model/types';
import { parseQuantity } from '../model/units-parse';
import { UsageError, unknownWord } from './command';

export function namedMethod(name: string): Method {
  const method = METHODS.find((candidate) => candidate.name === name);
  if (method) return method;
  throw unknownWord(
    'method',
    name,
    METHODS.map((known) => known.name),
  );
}

const isNumber = (text: string): boolean => text.trim() !== '' && Number.isFinite(Number(text));

function readValue(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  if (/^\[.*\]$/.test(text)) {
    const list = parseList(text, {
      read: (entry) => parseQuantity(entry, 'number', 'si'),
      most: Infinity,
      terse: true,
    });
    if ('problem' in list) throw new UsageError(`--method has ${quote(text)}. ${list.problem}`);
    return list.value;
  }
  const parts = text.split('x');
  if (!parts.every(isNumber)) return text;
  return parts.length === 1 ? Number(text) : parts.map(Number);
}

export const METHOD_HELP = "solve by this method instead of the file's; options follow as NAME:option=value,...";

export function parseMethod(text: string): MethodChoice {
  const [name, ...rest] = text.split(':');
  const { options } = namedMethod(name);
  const choice: MethodChoice = { name };
  // A comma inside brackets belongs to a list.
  for (const setting of rest.join(':').match(/(?:\[[^\]]*\]|[^,])+/g) ?? []) {
    const [, key, value] = /^\s*([^=]+?)\s*=\s*(.+?)\s*$/.exec(setting) ?? [];
    if (key === undefined)
      throw new UsageError(`--method has ${quote(setting)}, but an option is written as name=value.`);
    if (Object.keys(options).length === 0) throw new UsageError(`The method ${name} has no options.`);
    if (!Object.hasOwn(options, key)) throw unknownWord(`option of ${name}`, key, Object.keys(options));
    const schema = options[key];
    choice[key] = schema.type === 'choice' && schema.choices.includes(value) ? value : readValue(value);
  }
  try {
    chooseMethod({ method: choice });
  } catch (error) {
    if (!(error instanceof PlateError)) throw error;
    // Past a limit, each file fails as it would with the option in it.
    if (error.code !== 'too-large') throw new UsageError(error.message.replace(/^method\./, '--method: '));
  }
  return choice;
}
