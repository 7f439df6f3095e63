import { formatSignificant } from '../../io/significant';
import type { Unit } from '../../model/units';

/** Even a very accurate value is easier to read, and to compare, at this error. */
const FINEST_SHOWN = 1e-5;

/** A result in a display unit, with only the digits that its error supports. `scale` is in SI, as the value is. */
export function formatResult(value: number, error: number | null, unit: Unit, scale = 0): string {
  const shownError = error === null ? null : Math.max(error, FINEST_SHOWN);
  return formatSignificant(value / unit.size, shownError, scale / unit.size).replace(/^-/, '−');
}
