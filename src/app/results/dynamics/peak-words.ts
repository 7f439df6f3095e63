/** How the app and the report write the peaks of a transient or a harmonic result. */

import { type DynamicPeak, peakScale } from '../../../engine/analyses/dynamics/peaks';
import type { BeamResult } from '../../../engine/beam/solution';
import type { RunPeak } from '../../../engine/post/run-peaks';
import type { Result } from '../../../engine/result';
import { formatMargin, formatNumber, formatResult } from '../../../model/format';
import type { Unit } from '../../../model/units';
import { formatTime } from './time-unit';

export const UNBOUNDED = 'unbounded';

export function formatPeak(result: Result | BeamResult, { value }: DynamicPeak, unit: Unit): string {
  return Number.isFinite(value) ? formatResult(value, result.error, unit, peakScale(result)) : UNBOUNDED;
}

export function formatWhen({ history }: Result | BeamResult, { when }: DynamicPeak): string {
  return history ? formatTime(when, [when]) : `${formatNumber(when, 4)} Hz`;
}

/** A peak that may be this far out, or has no estimate, is marked as rough. */
const ROUGH = 0.1;

export function formatRunPeak({ value, error }: RunPeak, unit: Unit): string {
  const text = formatResult(value, error ?? ROUGH / 10, unit);
  return text !== '0' && (error === null || error > ROUGH) ? `≈\u00a0${text}` : text;
}

/** When it falls, where it was sought, and how good it is. */
export function runPeakRemarks(result: Result, peak: RunPeak, unit: Unit): string {
  const { value, error, listed, singular } = peak;
  const scope = listed ? 'among the listed times' : `over the whole ${result.history ? 'time' : 'range'}`;
  return [
    `at ${formatWhen(result, peak)}, ${scope}`,
    error && `good to about ${formatMargin(error * Math.abs(value), unit)}`,
    singular && 'but unbounded at singular points',
  ]
    .filter(Boolean)
    .join(', ');
}
