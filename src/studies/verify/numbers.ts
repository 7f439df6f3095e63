/** The numbers of a checked value as text, alike on the page and in the terminal. */

import { formatNumber, formatPercent, formatSeconds } from '../../model/format';
import type { Unit } from '../../model/units';
import type { CheckedValue } from './verify';

const NONE = '–';
const DIGITS = { least: 5, most: 11 };
/** Below this a difference is only the rounding of the reference or of the arithmetic. */
const LEAST_SHARE = 1e-8;

export type ValueTexts = Record<'value' | 'reference' | 'difference' | 'allowed' | 'error', string>;

function percentText(share: number, digits: number): string {
  const lost = share !== 0 && Math.abs(share) < LEAST_SHARE;
  return lost ? `< ${formatPercent(LEAST_SHARE)}` : formatPercent(share, digits);
}

/** `unit` is that in which the values are written. They have the digits that it takes to see the allowed difference. */
export function valueTexts(checked: CheckedValue, unit: Pick<Unit, 'size'> = { size: 1 }): ValueTexts {
  const { value, reference, difference, allowed, relative, error, agrees } = checked;
  const wanted = relative ? 2 + Math.ceil(-Math.log10(allowed)) : 0;
  const digits = Math.min(Math.max(wanted, DIGITS.least), DIGITS.most);
  const gap = (size: number, figures: number): string =>
    relative ? percentText(size, figures) : formatNumber(size / unit.size, figures);
  return {
    value: value === null ? NONE : formatNumber(value / unit.size, digits),
    reference: formatNumber(reference / unit.size, digits),
    // More digits for a failure, lest a near miss read the same as what is allowed.
    difference: difference === null ? NONE : gap(difference, agrees ? 2 : 4),
    allowed: gap(allowed, 3),
    error: error === null ? NONE : percentText(error, 2),
  };
}

export function secondsText(seconds: number | null): string {
  return seconds === null ? NONE : formatSeconds(seconds);
}
