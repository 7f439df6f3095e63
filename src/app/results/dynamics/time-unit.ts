import { formatQuantity } from '../../../model/format';
import type { Unit } from '../../../model/units';

/** The unit in which a run of this many seconds reads best. */
export function timeUnit(duration: number): Unit {
  if (duration >= 1 || duration === 0) return { symbol: 's', size: 1 };
  return duration >= 1e-3 ? { symbol: 'ms', size: 1e-3 } : { symbol: 'µs', size: 1e-6 };
}

export function durationOf(times: number[]): number {
  return times.reduce((latest, time) => Math.max(latest, time), 0);
}

export function formatTime(time: number, times: number[]): string {
  return formatQuantity(time, timeUnit(durationOf(times)), 4);
}
