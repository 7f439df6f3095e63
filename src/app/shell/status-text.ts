import type { Result } from '../../engine/result';
import type { Progress } from '../../engine/solution';
import { formatError } from '../../io/significant';
import type { Unit } from '../../model/units';
import { formatResult } from '../results/format';

/** Forces are compared at about four digits, however accurate they are. */
const BALANCE_ERROR = 2e-4;

function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${Math.max(1, Math.round(1000 * seconds))} ms` : `${seconds.toFixed(1)} s`;
}

export function progressPhrases({ error, unknowns }: Pick<Progress, 'error' | 'unknowns'>): string[] {
  return [...(error === null ? [] : [`error ${formatError(error)}`]), `${unknowns.toLocaleString('en-GB')} unknowns`];
}

function balancePhrases({ load, reaction }: Result, force: Unit): string[] {
  if (load === undefined || reaction === undefined) return [];
  const write = (value: number): string => `${formatResult(value, BALANCE_ERROR, force)} ${force.symbol}`;
  // Loads that cancel leave only rounding, which no relative test can judge.
  if (load === 0) return [];
  const sign = Math.abs(load - reaction) <= BALANCE_ERROR * Math.abs(load) ? '=' : '≠';
  return [`load ${write(load)} ${sign} reactions ${write(reaction)}`];
}

export function resultPhrases(result: Result, force: Unit): string[] {
  return [...progressPhrases(result), formatSeconds(result.seconds), ...balancePhrases(result, force)];
}
