import { formatNumber } from '../../model/format';
import { toDigits } from '../../model/rounding';
import type { ViewState } from '../store/view';

/** The usual height of the largest deflection, against the plate's size. */
const USUAL_HEIGHT = 0.085;
const SWINGS_PER_SECOND = 0.6;

export interface Amplitude {
  /** Of the largest deflection as drawn, against the plate's size. */
  height: number;
  /** States the magnification, where the deflection has a size of its own. */
  note: string | null;
}

/** `peak` is the largest deflection against the plate's size, or `null` for a shape with no scale, such as a mode. */
export function amplitudeOf(peak: number | null, view: Pick<ViewState, 'exaggeration' | 'trueScale'>): Amplitude {
  const wanted = USUAL_HEIGHT * view.exaggeration;
  if (peak === null) return { height: wanted, note: null };
  if (peak === 0) return { height: 0, note: null };
  // Rounded before it is used, so that the stated figure is exact.
  const factor = view.trueScale ? 1 : toDigits(wanted / peak, 2);
  if (factor === 0) return { height: 0, note: 'Drawn flat' };
  const note = factor === 1 ? 'Deflection at true scale' : `Deflection drawn × ${formatNumber(factor)}`;
  return { height: factor * peak, note };
}

export function swingSeconds(speed: number): number {
  return 1 / (SWINGS_PER_SECOND * speed);
}
