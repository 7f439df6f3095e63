/** How the app and the report write the peaks of a transient or a harmonic result. */
import type { BeamResult } from '../../../engine/beam/solution';
import type { Result } from '../../../engine/result';
import { type DynamicPeak, peakScale } from '../../../io/largest';
import { formatNumber, type Unit } from '../../../model/units';
import { formatResult } from '../format';
import { formatTime } from './time-unit';

export const UNBOUNDED = 'unbounded';

export function formatPeak(result: Result | BeamResult, { value }: DynamicPeak, unit: Unit): string {
  return Number.isFinite(value) ? formatResult(value, result.error, unit, peakScale(result)) : UNBOUNDED;
}

export function formatWhen({ history }: Result | BeamResult, { when }: DynamicPeak): string {
  return history ? formatTime(when, [when]) : `${formatNumber(when, 4)} Hz`;
}
