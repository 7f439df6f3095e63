/** The method that a model asks for, with its options checked and completed. */
import type { AnyModel } from '../../model/beam-types';
import { PlateError } from '../../model/failure';
import { formatList } from '../../model/format';
import type { Method, OptionSchema, OptionValue, OptionValues } from '../method';
import { METHODS } from './table';

const quoted = (names: string[]): string =>
  formatList(
    names.map((name) => `"${name}"`),
    'or',
  );

function checkOption(path: string, schema: OptionSchema, value: unknown): OptionValue | undefined {
  if (value === undefined) return undefined;
  const refuse = (wanted: string): never => {
    throw new PlateError('invalid-model', `${path} is ${JSON.stringify(value)}. It must be ${wanted}.`, { path });
  };
  if (schema.type === 'flag') return typeof value === 'boolean' ? value : refuse('true or false');
  if (schema.type === 'choice') {
    const { choices, list } = schema;
    if (list && Array.isArray(value) && value.every(Number.isFinite)) {
      if (value.length <= list.most) return value;
      throw new PlateError('too-large', `${path} has ${value.length} entries, and the limit is ${list.most}.`, {
        path,
      });
    }
    return (
      choices.find((choice) => choice === value) ?? refuse(`${quoted(choices)}${list ? ', or a list of numbers' : ''}`)
    );
  }
  if (schema.pair && Array.isArray(value) && value.length === 2) {
    return value.map((part, k) => checkOption(`${path}.${k}`, { ...schema, pair: false }, part ?? null) as number);
  }
  const range = `${schema.type === 'integer' ? 'a whole number' : 'a number'} from ${schema.min} to ${schema.max}`;
  if (typeof value !== 'number' || value < schema.min || (schema.type === 'integer' && !Number.isInteger(value)))
    return refuse(range);
  if (value > schema.max)
    throw new PlateError('too-large', `${path} is ${value}, past the limit. It must be ${range}.`, { path });
  return value;
}

export function chooseMethod(model: Pick<AnyModel, 'method'>): { method: Method; options: OptionValues } {
  const { name, ...given } = model.method ?? { name: 'auto' };
  const method = METHODS.find((candidate) => candidate.name === name);
  if (!method) {
    const message = `method.name is "${name}", which is no method. Use ${quoted(METHODS.map((known) => known.name))}.`;
    throw new PlateError('invalid-model', message, { path: 'method.name' });
  }
  const known = Object.keys(method.options);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const cure = known.length > 0 ? `Use ${quoted(known)}.` : 'It has none.';
    throw new PlateError('invalid-model', `method.${unknown} is not an option of ${name}. ${cure}`, {
      path: `method.${unknown}`,
    });
  }
  const entries = Object.entries(method.options).map(([key, schema]) => [
    key,
    checkOption(`method.${key}`, schema, given[key] ?? schema.default),
  ]);
  return { method, options: Object.fromEntries(entries) };
}
