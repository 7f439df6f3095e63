/** The inputs that plates and beams have in common. */

import type { AnyModel } from '../../model/beam-types';
import { amountsOf } from '../../model/items';
import { toleranceOf } from '../../model/tolerance';
import type { TextTable } from './content';
import { type Words, write } from './words';

/** With what each number that the item leaves out stands for. */
export function withDefaults(declared: { amounts: object }, item: object): object {
  const amounts = amountsOf(declared, item).map(({ key, role, absent, value }) => {
    const unstated = role === 'spring' ? 'fixed' : undefined;
    return [key, value ?? (typeof absent === 'number' ? absent : unstated)];
  });
  return { ...item, ...Object.fromEntries(amounts) };
}

/** `others` are the model's fields that no other table has taken. */
export function analysisTable(model: AnyModel, others: object, words: Words): TextTable {
  const { version, kind, name, analysis, method, tolerance, ...unknown } = others as AnyModel;
  const { name: methodName, ...options } = method ?? { name: 'auto' };
  // The options have names of their own, which must not be taken for the model's.
  const optionTexts = Object.entries(options).map(([key, value]) => `${key} ${JSON.stringify(value)}`);
  const { type, ...settings } = analysis ?? { type: 'static' };
  const places = unknown.probes?.map((at, index) => `P${index + 1}\u00a0${words.fields({ at })}`);
  const rows = [
    ['Type', type],
    ...words.list(settings, type),
    ['Method', [methodName, ...optionTexts].join('; ')],
    ['Tolerance', `${write(100 * toleranceOf(model))} %`],
    ...words.list({ ...unknown, probes: places?.join('; ') || undefined }),
  ];
  return { title: 'Analysis', head: [], rows };
}

export const filled = (tables: TextTable[]): TextTable[] => tables.filter(({ rows }) => rows.length > 0);
