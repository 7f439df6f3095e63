import { formatSignificant } from '../../io/significant';
import { describePoint } from '../../model/failure';
import type { Unit } from '../../model/units';
import type { SolveFailure } from '../../worker/protocol';

/** Even a very accurate value is easier to read, and to compare, at this error. */
const FINEST_SHOWN = 1e-5;

/** A result in a display unit, with only the digits that its error supports. `scale` is in SI, as the value is. */
export function formatResult(value: number, error: number | null, unit: Unit, scale = 0): string {
  const shownError = error === null ? null : Math.max(error, FINEST_SHOWN);
  return formatSignificant(value / unit.size, shownError, scale / unit.size).replace(/^-/, '−');
}

/** The engine writes the place at fault in metres; this puts it in the unit of the sketch. */
export function formatFailure({ message, at }: SolveFailure, length: Unit): string {
  if (!at) return message;
  const shown = describePoint([at[0] / length.size, at[1] / length.size]);
  return message.replace(describePoint(at), `${shown} ${length.symbol}`);
}
