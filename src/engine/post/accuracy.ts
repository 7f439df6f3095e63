/** How far a value may be out, from the accuracy of its field. */
import type { Extreme } from './extremes';
import type { Accuracy } from './survey';

/** The error anywhere, in the field's own unit. */
export function marginOf({ anywhere, scale }: Accuracy): number | null {
  return anywhere === null ? null : anywhere * scale;
}

/** The accuracy of an extreme: its own where it has one, and else that of its field anywhere. */
export function accuracyOf({ value, margin }: Extreme, accuracy: Accuracy): Accuracy {
  const scale = Math.max(accuracy.scale, Math.abs(value));
  return margin === null || scale === 0 ? accuracy : { ...accuracy, scale, anywhere: margin / scale };
}
