/**
 * Every number that a person reads is written here. Texts have a plain hyphen for a minus, as a terminal, a file and an
 * input field need, unless they say that they are for the screen.
 */
import { toDecimals, toDigits } from './rounding';
import type { Point } from './types';
import type { Unit } from './units';

const DIGITS_WITHOUT_ESTIMATE = 4;
const FEWEST_DIGITS = 2;
const MOST_DIGITS = 8;
/** Even a very accurate value is easier to read, and to compare, at this error. */
const FINEST_SHOWN = 1e-5;

/** As 1.2e-3. Without `digits`, with as many as the value has. */
export function formatScientific(value: number, digits?: number): string {
  return value.toExponential(digits && digits - 1).replace('e+', 'e');
}

/** The shortest text for a given value at this many digits. It takes an exponent from `long` up. */
export function formatNumber(value: number, digits = 6, long = 1e10): string {
  const rounded = toDigits(value, digits);
  const extreme = rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= long);
  return extreme ? formatScientific(rounded) : String(rounded);
}

/** With its trailing zeros, so that a column lines up. */
export function formatDecimals(value: number, decimals: number): string {
  return value.toFixed(decimals);
}

export function formatQuantity(value: number, unit: Unit, digits = 6): string {
  return `${formatNumber(value / unit.size, digits)} ${unit.symbol}`.trim();
}

export function formatPercent(share: number, digits = 2): string {
  return `${formatNumber(100 * share, digits)} %`;
}

/** An estimate that is good to about one digit, as a part of a sentence. */
export function roughly(share: number): string {
  return share < 0.001 ? 'under 0.1 %' : `about ${formatPercent(toDecimals(share, share < 0.03 ? 3 : 2))}`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-GB');
}

/** As "1 hole" and "1,200 unknowns". */
export function counted(count: number, one: string, many = `${one}${/(s|ch)$/.test(one) ? 'es' : 's'}`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** As "a, b and c". */
export function formatList(items: readonly string[], last: 'and' | 'or' = 'and'): string {
  return new Intl.ListFormat('en-GB', { type: last === 'and' ? 'conjunction' : 'disjunction' }).format(items);
}

/** For the screen: true minus signs, apart from those of exponents. */
export function withMinus(text: string): string {
  return text.replace(/(?<!e)-/g, '−');
}

/** For the screen: a number and its unit, which no line break parts. */
export function withUnit(text: string, { symbol }: Unit): string {
  return `${text}${/^°?$/.test(symbol) ? '' : '\u00a0'}${symbol}`;
}

/** The head of a column or an axis, as "Force (kN)". */
export function withUnitLabel(label: string, { symbol }: Unit): string {
  return symbol ? `${label} (${symbol})` : label;
}

function decade(value: number): number {
  return Number(value.toExponential().split('e')[1]);
}

/** The power of ten of the last digit worth writing, which is the first that the error may change. */
function lastPlace(error: number | null, scale: number): number {
  const leading = decade(scale);
  if (error === null || !Number.isFinite(error * scale)) return leading + 1 - DIGITS_WITHOUT_ESTIMATE;
  const uncertain = error * scale > 0 ? decade(error * scale) : Number.NEGATIVE_INFINITY;
  return Math.min(Math.max(uncertain, leading + 1 - MOST_DIGITS), leading + 1 - FEWEST_DIGITS);
}

/**
 * `error` is relative to `scale`, such as the largest value of the same kind, or else to the value itself. A value
 * that is lost in the error is written as 0, and one that is missing or not finite as a dash.
 */
export function formatSignificant(value: number | null, error: number | null, scale = 0): string {
  if (value === null || !Number.isFinite(value)) return '–';
  if (value === 0) return '0';
  const place = lastPlace(error, Math.max(Math.abs(value), Number.isFinite(scale) ? Math.abs(scale) : 0));
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const units = Math.round(Number(`${mantissa}e${Number(exponent) - place}`));
  if (units === 0) return '0';
  const digits = String(units);
  const leading = place + digits.length - 1;
  const sign = value < 0 ? '-' : '';
  if (leading < -3 || leading > 5)
    return `${sign}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${leading}`;
  return sign + (units * 10 ** place).toFixed(Math.max(0, -place));
}

/** For the screen: a result in a display unit, to the digits that its error supports. `scale` is in SI, as the value is. */
export function formatResult(value: number, error: number | null, unit: Unit, scale = 0): string {
  const shownError = error === null ? null : Math.max(error, FINEST_SHOWN);
  return withMinus(formatSignificant(value / unit.size, shownError, scale / unit.size));
}

/** The size of an error, rounded up to one digit. */
export function formatMargin(margin: number, unit: Unit): string {
  const step = 10 ** Math.floor(Math.log10(margin / unit.size));
  return withUnit(`±${formatNumber(Math.ceil(margin / unit.size / step) * step)}`, unit);
}

/** A relative error as a percentage, rounded up so that it never looks smaller than it is. */
export function formatError(error: number): string {
  if (!Number.isFinite(error)) return '–';
  const percent = 100 * error;
  if (percent < 1e-6) return '< 0.000001 %';
  const place = decade(percent) - (percent < 1 ? 0 : 1);
  const roundedUp = Math.ceil(percent / 10 ** place - 1e-9) * 10 ** place;
  return `${toDigits(roundedUp, 3)} %`;
}

/** The size of a measured difference as a percentage. It is no bound, so it is rounded to the nearest. */
export function formatDeviation(deviation: number): string {
  const percent = 100 * Math.abs(deviation);
  if (!(percent >= 1e-6 && percent < Infinity)) return formatError(Math.abs(deviation));
  return `${toDigits(percent, percent < 100 ? 2 : 3)} %`;
}

/** How long a solve took. */
export function formatSeconds(seconds: number): string {
  return seconds < 0.9995 ? `${Math.max(1, Math.round(1000 * seconds))} ms` : `${seconds.toFixed(1)} s`;
}

/** A place as messages write it, with enough digits for survey coordinates. `app/wording` finds it by this form. */
export function describePoint([x, y]: Point): string {
  const size = Math.max(Math.abs(x), Math.abs(y));
  const digits = size >= 1000 ? Math.floor(Math.log10(size)) + 4 : 5;
  const write = (value: number): number => (Math.abs(value) < 1e-9 * size ? 0 : toDigits(value, Math.min(digits, 17)));
  return `(${write(x)}, ${write(y)})`;
}

/** For the screen: a place to about a thousandth of the plate's `size`, however far it lies from the origin. */
export function formatPlace(at: number[], length: Unit, size: number): string {
  const step = 10 ** Math.floor(Math.log10((2e-3 * size) / length.size));
  return withMinus(at.map((value) => formatNumber(Math.round(value / length.size / step) * step + 0, 12)).join(', '));
}
