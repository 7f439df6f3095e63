import { roundStep } from '../../model/units';
import type { Axis } from './content';

/** A logarithmic axis spans no more decades than this, since a probe on a support reads only rounding. */
const MOST_DECADES = 6;

export interface Scale {
  ticks: number[];
  /** From 0 at the low end to 1 at the high end. It is not finite for a value that the axis cannot show. */
  share(value: number): number;
}

function multiples(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, k) => (first + k) * step);
}

const between = (low: number, high: number, ticks: number[]): Scale => ({
  ticks,
  share: (value) => (value - low) / (high - low),
});

/** `most` bounds the number of steps. A `rounded` axis ends on ticks, and takes in zero if it is linear. */
export function scaleOf(values: number[], { log, ticks }: Axis, most: number, rounded: boolean): Scale {
  if (ticks) return between(ticks[0], ticks[ticks.length - 1], ticks);
  const logs = log ? values.map(Math.log10).filter(Number.isFinite) : [];
  const shown = logs.length > 0 ? logs : [...values.filter(Number.isFinite), ...(rounded ? [0] : [])];
  let low = shown.reduce((least, value) => Math.min(least, value), shown[0] ?? 0);
  let high = shown.reduce((greatest, value) => Math.max(greatest, value), low);
  if (high - low <= 1e-9 * Math.max(Math.abs(high), logs.length > 0 ? 1 : 0)) {
    const room = logs.length > 0 ? 0.5 : Math.abs(high) / 2 || 1;
    [low, high] = [low - room, high + room];
  }
  if (logs.length > 0) {
    if (rounded) [low, high] = [Math.max(Math.floor(low), Math.ceil(high) - MOST_DECADES), Math.ceil(high)];
    const decades = multiples(Math.floor(low), high, Math.ceil((high - low) / most));
    const all = decades.flatMap((power) => (high - low <= 2 ? [1, 2, 5] : [1]).map((lead) => lead * 10 ** power));
    const share = (value: number): number => (Math.log10(value) - low) / (high - low);
    const inside = all.filter((tick) => Math.abs(share(tick) - 0.5) <= 0.5 + 1e-9);
    return {
      ticks: inside.length > 1 ? inside : [10 ** low, 10 ** high],
      share: (value) => (share(value) < -1e-9 ? Number.NaN : share(value)),
    };
  }
  const step = roundStep((high - low) / most);
  // Rounding just past a tick must not add a whole step.
  if (rounded) [low, high] = [step * Math.floor(low / step + 1e-3), step * Math.ceil(high / step - 1e-3)];
  return between(low, high, multiples(low, high, step));
}
