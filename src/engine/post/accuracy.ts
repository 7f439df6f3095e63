/** How far a value may be out, from the accuracy of its field. */
import { FIELDS, type FieldName } from '../field-names';
import type { Finding } from '../table';
import type { Extreme } from './extremes';
import type { Accuracy } from './survey';

/** The error anywhere, in the field's own unit. */
export function marginOf({ anywhere, scale }: Accuracy): number | null {
  return anywhere === null ? null : anywhere * scale;
}

/** Stands in for the error of a method that has no estimate. */
export const ASSUMED_ERROR = 0.01;

/** The accuracy of an extreme: its own where it has one, and else that of its field anywhere. */
export function accuracyOf({ value, margin }: Extreme, accuracy: Accuracy): Accuracy {
  const scale = Math.max(accuracy.scale, Math.abs(value));
  return margin === null || scale === 0 ? accuracy : { ...accuracy, scale, anywhere: margin / scale };
}

export function extremeFinding(field: FieldName, extreme: Extreme, accuracy: Accuracy): Finding & { value: number } {
  const { symbol: label, quantity: dimension } = FIELDS[field];
  const { anywhere, scale } = accuracyOf(extreme, accuracy);
  return { label, dimension, value: extreme.value, error: anywhere ?? ASSUMED_ERROR, scale, rough: anywhere === null };
}
