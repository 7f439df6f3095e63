import { accuracyOf } from '../../../engine/post/accuracy';
import type { Extreme } from '../../../engine/post/extremes';
import type { Reading } from '../../../engine/post/inspection';
import type { Accuracy } from '../../../engine/post/survey';
import { formatResult } from '../../../model/format';
import type { Unit } from '../../../model/units';

/** Beside a singular point a value is written as if it were this far out. */
const ROUGH = 0.1;
/** And without an estimate, this far. */
export const NO_ESTIMATE = 0.01;

/** `error` is relative to `scale`. A value that is not finite is a dash. */
export function formatField(value: number | null, error: number | null, unit: Unit, scale: number): string {
  return formatResult(value ?? Number.NaN, error ?? NO_ESTIMATE, unit, scale);
}

/** A value away from the probes. One that is smaller than its error has no sign to speak of, and is 0. */
export function formatAnywhere(value: number, { anywhere, scale }: Accuracy, unit: Unit): string {
  return formatField(Math.abs(value) < Math.min(anywhere ?? 0, ROUGH) * scale ? 0 : value, anywhere, unit, scale);
}

/** An extreme, with the digits of its own error. It is marked as rough where that is large. */
export function formatExtreme(extreme: Extreme, accuracy: Accuracy, unit: Unit): string {
  const own = accuracyOf(extreme, accuracy);
  const text = formatAnywhere(extreme.value, own, unit);
  return text !== '0' && (own.anywhere ?? 0) > ROUGH ? `≈\u00a0${text}` : text;
}

/** A value away from the probes, marked as rough where it lies beside a singular point. */
export function formatReading({ value, accuracy, nearSingular, underHead }: Reading, unit: Unit): string {
  if (underHead) return 'none in a column’s head';
  if (!nearSingular) return formatAnywhere(value, accuracy, unit);
  return Number.isFinite(value) ? `≈ ${formatField(value, ROUGH, unit, accuracy.scale)}` : 'unbounded';
}
