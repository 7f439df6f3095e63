/** Lists of times and frequencies for the dynamic analyses. */

import { toDigits } from './rounding';
import { tidy } from './units';

/** Points around a resonance, in half-power half-widths ζf from it. */
const AROUND_PEAK = [-8, -4, -2, -1, -0.5, 0, 0.5, 1, 2, 4, 8];
/** A frequency this many half-widths from a resonance still has 96 % of its amplitude. */
const ON_PEAK = 0.3;

export interface Sweep {
  from: number;
  to: number;
  /** Evenly spaced in ratio, or in difference if the sweep starts at zero. */
  count: number;
}

export function evenTimes(duration: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) => tidy((duration * step) / steps));
}

export function areEvenTimes(times: number[]): boolean {
  const [duration, steps] = [times[times.length - 1], times.length - 1];
  return duration > 0 && times.every((time, step) => Math.abs(time - (duration * step) / steps) < 1e-9 * duration);
}

export function risingSet(values: number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** The even frequencies, and more around each of the `natural` ones that would fall between them. */
export function sweepFrequencies({ from, to, count }: Sweep, natural: number[] = [], damping = 0): number[] {
  const at = (share: number): number => (from > 0 ? from * (to / from) ** share : to * share);
  const between = Array.from({ length: count - 2 }, (_, index) => toDigits(at((index + 1) / (count - 1)), 6));
  const gapAt = (frequency: number): number => (from > 0 ? frequency * Math.log(to / from) : to) / (count - 1);
  // Repeated frequencies differ by their error, and need only one set of points.
  const peaks = natural.filter((peak, index) => index === 0 || peak - natural[index - 1] > 0.05 * damping * peak);
  const around = (damping > 0 ? peaks : []).flatMap((peak) =>
    AROUND_PEAK.filter((widths) => Math.abs(widths) * damping * peak < 1.5 * gapAt(peak)).map((widths) =>
      toDigits(peak * (1 + widths * damping), 7),
    ),
  );
  return risingSet([from, to, ...[...between, ...around].filter((frequency) => frequency > from && frequency < to)]);
}

/** The natural frequencies that lie within a list's range, but too far from any of its frequencies to show in full. */
export function missedPeaks(frequencies: number[], natural: number[], damping: number): number[] {
  return natural.filter(
    (peak) =>
      frequencies.some((frequency) => frequency < peak) &&
      frequencies.some((frequency) => frequency > peak) &&
      !frequencies.some((frequency) => Math.abs(frequency - peak) <= ON_PEAK * damping * peak),
  );
}

export function nearestIndex(values: number[], wanted: number): number {
  const offBy = (index: number): number => Math.abs(values[index] - wanted);
  return values.reduce((best, _, index) => (offBy(index) < offBy(best) ? index : best), 0);
}
