import { ASSUMED_ERROR } from '../../../engine/post/accuracy';
import type { PointReading } from '../../../engine/post/inspection';
import { formatResult } from '../../../model/format';
import type { Unit } from '../../../model/units';

/** Beside a singular point a value is written as if it were this far out. */
const ROUGH = 0.1;

/** `error` is relative to `scale`. A value that is not finite is a dash. */
export function formatField(value: number | null, error: number | null, unit: Unit, scale: number): string {
  return formatResult(value ?? Number.NaN, error ?? ASSUMED_ERROR, unit, scale);
}

/** A value away from the probes, marked as rough where it lies beside a singular point. */
export function formatReading({ value, accuracy, nearSingular, underHead }: PointReading, unit: Unit): string {
  if (underHead) return 'none in a column’s head';
  const { anywhere, scale } = accuracy;
  // A value that is smaller than its error has no sign to speak of.
  if (!nearSingular)
    return formatField(Math.abs(value) < Math.min(anywhere ?? 0, ROUGH) * scale ? 0 : value, anywhere, unit, scale);
  return Number.isFinite(value) ? `≈ ${formatField(value, ROUGH, unit, scale)}` : 'unbounded';
}
