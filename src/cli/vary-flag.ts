/** Reads `--vary NAME[=FROM:TO:COUNT[:log] | =VALUE,VALUE,…]`. */
import { quote } from '../model/nearest';
import { parseQuantity } from '../model/units-parse';
import { type Parameter, rangeProblem, valuesOf } from '../studies/sweep/parameter';
import { SWEEP_LIMITS } from '../studies/sweep/results';
import { UsageError, wholeNumber } from './command';

/** A bare number is in SI, as in a model file. */
function readValue(text: string, { name, measure }: Parameter): number {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim())) return Number(text);
  const hasUnit = measure !== 'rigidity' && !/^[-+\d\s./]*$/.test(text);
  const reading = parseQuantity(text, hasUnit ? measure : 'number', 'si');
  if ('problem' in reading) throw new UsageError(`--vary ${name} has ${quote(text)}. ${reading.problem}`);
  return reading.value;
}

export function splitVary(flag: string): { name: string; text?: string } {
  const equals = flag.indexOf('=');
  return equals < 0 ? { name: flag } : { name: flag.slice(0, equals), text: flag.slice(equals + 1) };
}

export function readValues(text: string | undefined, parameter: Parameter): number[] {
  if (text === undefined) return valuesOf(parameter.suggested);
  if (!text.includes(':')) return text.split(',').map((part) => readValue(part, parameter));
  const [from, to, count, spacing, ...more] = text.split(':');
  if (count === undefined || more.length > 0 || (spacing ?? 'log') !== 'log')
    throw new UsageError(
      `--vary ${parameter.name} has ${quote(text)}, but a range is FROM:TO:COUNT or FROM:TO:COUNT:log.`,
    );
  const range = {
    from: readValue(from, parameter),
    to: readValue(to, parameter),
    count: wholeNumber(`The count of --vary ${parameter.name}`, count, 2, SWEEP_LIMITS.solves),
    log: spacing === 'log',
  };
  const problem = rangeProblem(range);
  if (problem) throw new UsageError(`--vary ${parameter.name}: ${problem}`);
  return valuesOf(range);
}
