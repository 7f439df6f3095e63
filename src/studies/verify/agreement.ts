/** Sets a result beside a reference value. The app, the command and the tests all judge by this. */
import type { Expectation } from './benchmark';

export interface Agreement {
  /** Ours, in SI; `null` where the result has no finite number there. */
  value: number | null;
  /** Ours less the reference: a share of the reference's size, or in SI where `relative` is false. */
  difference: number | null;
  allowed: number;
  relative: boolean;
  /** The solver's own estimate of its relative error in values of this kind, where it makes one. */
  error: number | null;
  agrees: boolean;
}

const ESTIMATES: [last: RegExp, field: string][] = [
  [/^(w|maxDeflection|amplitude|omega|frequency|factor)$/, 'error'],
  [/^[MN]/, 'momentError'],
  [/^Q/, 'shearError'],
];

function numberAt(result: unknown, keys: string[]): number | null {
  const found = keys.reduce((part, key) => (part as Record<string, unknown> | undefined)?.[key], result);
  return typeof found === 'number' && Number.isFinite(found) ? found : null;
}

/** With no `result`, as before a solve or after a failure, nothing agrees. */
export function agreement({ path, value: reference, within = 0, absolute }: Expectation, result?: object): Agreement {
  const keys = path.split('.');
  const value = numberAt(result, keys);
  const relative = absolute === undefined;
  const allowed = absolute ?? within;
  const miss = value === null ? Number.NaN : (value - reference) / (relative ? Math.abs(reference) : 1);
  const estimate = ESTIMATES.find(([last]) => last.test(keys[keys.length - 1]));
  return {
    value,
    difference: Number.isFinite(miss) ? miss : null,
    allowed,
    relative,
    error: estimate ? numberAt(result, [estimate[1]]) : null,
    agrees: Math.abs(miss) <= allowed,
  };
}

/** How much of the allowed difference is used: over 1 fails, and a missing value is infinitely far out. */
export function shareOfAllowed({ difference, allowed }: Agreement): number {
  if (difference === null) return Number.POSITIVE_INFINITY;
  return difference === 0 ? 0 : Math.abs(difference) / allowed;
}

/** The place of the value that comes nearest to failing, or fails by most. */
export function worstOf(values: Agreement[]): number {
  const shares = values.map(shareOfAllowed);
  return shares.indexOf(Math.max(...shares));
}
