/** Reads `--vary NAME[=FROM:TO:COUNT[:log] | =VALUE,VALUE,…]`. */
import { parseList } from '../model/list-parse';
import { quote } from '../model/nearest';
import { parseQuantity, type Reading } from '../model/units-parse';
import { type Parameter, rangeProblem, valuesOf } from '../studies/sweep/parameters/parameter';
import { SWEEP_LIMITS } from '../studies/sweep/results';
import { UsageError, wholeNumber } from './command';

const isBare = (text: string): boolean => /^[-+\d\s.,/]*(e[-+]?\d+)?$/i.test(text);

/** A bare number is in SI, as in a model file. */
function reader({ measure }: Parameter): (text: string) => Reading {
  return (text) => {
    if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim())) return { value: Number(text) };
    return parseQuantity(text, isBare(text) ? 'number' : measure, 'si');
  };
}

function refusal(text: string, { name }: Parameter, problem: string): UsageError {
  return new UsageError(`--vary ${name} has ${quote(text)}. ${problem}`);
}

function readValue(text: string, parameter: Parameter): number {
  const reading = reader(parameter)(text);
  if ('problem' in reading) throw refusal(text, parameter, reading.problem);
  return reading.value;
}

/** A unit after the last value reads as that of them all, which it is not. */
function requireOwnUnits(text: string, entries: string[], parameter: Parameter): void {
  const last = entries[entries.length - 1];
  if (isBare(last)) return;
  const unit = last.replace(/^[-+\d\s.,/]*(e[-+]?\d+)?/i, '');
  const differs = (entry: string): boolean => {
    const meant = reader(parameter)(entry + unit);
    return 'value' in meant && meant.value !== readValue(entry, parameter);
  };
  const bare = entries.find((entry) => isBare(entry) && differs(entry));
  if (bare === undefined) return;
  const problem = `${bare} has no unit, so it would be in SI and not in ${unit}. Give each value its unit, as in ${bare}${unit}.`;
  throw refusal(text, parameter, problem);
}

function readList(text: string, parameter: Parameter): number[] {
  const list = parseList(text, { read: reader(parameter), most: SWEEP_LIMITS.solves, terse: true });
  if ('problem' in list) throw refusal(text, parameter, list.problem);
  requireOwnUnits(text, list.entries, parameter);
  return list.value;
}

export function splitVary(flag: string): { name: string; text?: string } {
  const equals = flag.indexOf('=');
  return equals < 0 ? { name: flag } : { name: flag.slice(0, equals), text: flag.slice(equals + 1) };
}

export function readValues(text: string | undefined, parameter: Parameter): number[] {
  if (text === undefined) return valuesOf(parameter.suggested);
  if (!text.includes(':')) return readList(text, parameter);
  const [from, to, count, spacing, ...more] = text.split(':');
  if (count === undefined || more.length > 0 || (spacing ?? 'log') !== 'log')
    throw new UsageError(
      `--vary ${parameter.name} has ${quote(text)}, but a range is FROM:TO:COUNT or FROM:TO:COUNT:log.`,
    );
  const range = {
    from: readValue(from, parameter),
    to: readValue(to, parameter),
    count: wholeNumber(`The count of --vary ${parameter.name}`, 2, SWEEP_LIMITS.solves)(count),
    log: spacing === 'log',
  };
  requireOwnUnits(text, [from, to], parameter);
  const problem = rangeProblem(range);
  if (problem) throw new UsageError(`--vary ${parameter.name}: ${problem}`);
  return valuesOf(range);
}
