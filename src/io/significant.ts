/** Numbers written with only the digits that their error supports. */

const DIGITS_WITHOUT_ESTIMATE = 4;
const FEWEST_DIGITS = 2;
const MOST_DIGITS = 8;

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

/** A relative error as a percentage, rounded up so that it never looks smaller than it is. */
export function formatError(error: number): string {
  if (!Number.isFinite(error)) return '–';
  const percent = 100 * error;
  if (percent < 1e-6) return '< 0.000001 %';
  const place = decade(percent) - (percent < 1 ? 0 : 1);
  const roundedUp = Math.ceil(percent / 10 ** place - 1e-9) * 10 ** place;
  return `${Number(roundedUp.toPrecision(3))} %`;
}

/** The size of a measured difference as a percentage. It is no bound, so it is rounded to the nearest. */
export function formatDeviation(deviation: number): string {
  const percent = 100 * Math.abs(deviation);
  if (!(percent >= 1e-6 && percent < Infinity)) return formatError(Math.abs(deviation));
  return `${Number(percent.toPrecision(percent < 100 ? 2 : 3))} %`;
}

/** How long a solve took. */
export function formatSeconds(seconds: number): string {
  return seconds < 0.9995 ? `${Math.max(1, Math.round(1000 * seconds))} ms` : `${seconds.toFixed(1)} s`;
}

/** An `error` in the value's own unit as one relative to `scale`, or `otherwise` where there is none. */
export function relativeTo(error: number | undefined, scale: number, otherwise: number | null): number | null {
  return error === undefined ? otherwise : error / scale || 0;
}
