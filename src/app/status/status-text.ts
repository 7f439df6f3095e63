import { governingState } from '../../engine/analyses/static/governing';
import type { BeamResult } from '../../engine/beam/solution';
import { type Check, isLarge, REFERENCE_METHOD } from '../../engine/check';
import { THEORY_NAMES } from '../../engine/defaults/theory';
import { loadingsOf } from '../../engine/post/loadings';
import type { Result } from '../../engine/result';
import type { Progress } from '../../engine/solution';
import { checkPhrase } from '../../io/check-text';
import { counted, formatDeviation, formatError, formatResult, formatSeconds } from '../../model/format';
import type { Unit } from '../../model/units';

/** Forces are compared at about four digits, however accurate they are. */
const BALANCE_ERROR = 2e-4;

/** The next unit up, for a force of five digits or more. */
const LARGER_FORCES: Record<string, string> = { N: 'kN', kN: 'MN', lbf: 'kip' };

export function readableUnit(force: number, unit: Unit): Unit {
  const symbol = LARGER_FORCES[unit.symbol];
  return symbol && Math.abs(force) >= 1e4 * unit.size ? readableUnit(force, { symbol, size: 1e3 * unit.size }) : unit;
}

function accuracyPhrases({ error, unknowns }: Pick<Progress, 'error' | 'unknowns'>): string[] {
  return [...(error === null ? [] : [`error ${formatError(error)}`]), counted(unknowns, 'unknown')];
}

/** `seconds` is left out until it is worth reading. */
export function progressPhrases(progress: Progress | null, seconds: number): string[] {
  const passes = progress ? [`pass ${progress.pass}`, ...accuracyPhrases(progress)] : [];
  return [...(seconds >= 1 ? [`${Math.floor(seconds)} s`] : []), ...passes];
}

function balancePhrases({ load, reaction }: Pick<Result, 'load' | 'reaction'>, shown: Unit): string[] {
  if (load === undefined || reaction === undefined) return [];
  const force = readableUnit(load, shown);
  const write = (value: number): string => `${formatResult(value, BALANCE_ERROR, force)} ${force.symbol}`;
  // Loads that cancel leave only rounding, which no relative test can judge.
  if (load === 0) return [];
  const sign = Math.abs(load - reaction) <= BALANCE_ERROR * Math.abs(load) ? '=' : '≠';
  return [`load ${write(load)} ${sign} reactions ${write(reaction)}`];
}

/** A named method's error is not quoted once it is checked, since it is then only the deviation again. */
function methodPhrases({ method, error, unknowns }: Result | BeamResult, check?: Check): string[] {
  if (method === REFERENCE_METHOD) return accuracyPhrases({ error, unknowns });
  const verdict = check ? [checkPhrase(check)] : error === null ? ['no error estimate'] : [];
  if (check?.momentDeviation && isLarge(check)) verdict.push(`moments ${formatDeviation(check.momentDeviation)}`);
  return [method, ...verdict, ...accuracyPhrases({ error: check?.reference ? null : error, unknowns })];
}

/** The totals of the loading in view. An envelope has none of its own, and gives those of the loading that governs. */
function loadingPhrases(result: Result, force: Unit, state: number): string[] {
  const loadings = loadingsOf(result);
  const governing = loadings[governingState(result)];
  const loading = loadings[state] ?? governing;
  const name = loading === governing && result.governing ? `${loading.name} governs` : loading.name;
  return [[name, ...balancePhrases(loading, force)].join(': ')];
}

export function resultPhrases(result: Result | BeamResult, force: Unit, check?: Check, state = 0): string[] {
  return [
    ...('theory' in result ? [`${THEORY_NAMES[result.theory]} theory`] : []),
    ...methodPhrases(result, check),
    formatSeconds(result.seconds),
    ...('cases' in result && result.cases ? loadingPhrases(result, force, state) : balancePhrases(result, force)),
  ];
}
