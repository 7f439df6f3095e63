/** The peaks of a transient or a harmonic result, in one form for both. */
import type { Largest, ResponseResult } from '../../result';

export interface DynamicPeak {
  /** In s or Hz. */
  when: number;
  /** The deflection with its sign, or the amplitude, which is infinite at an undamped resonance. */
  value: number;
}

interface Dynamic {
  largest?: Largest[];
  history?: { time: number; probes: { w: number }[] }[];
  response?: ResponseResult[];
}

export function dynamicPeak(largest: Largest): DynamicPeak {
  return 'time' in largest
    ? { when: largest.time, value: largest.w }
    : { when: largest.frequency, value: largest.amplitude ?? Infinity };
}

/** One for each probe. A method that gives no `largest` has only its listed times to go by. */
export function probePeaks({ largest, history = [] }: Dynamic): DynamicPeak[] {
  if (largest) return largest.map(dynamicPeak);
  return (history[0]?.probes ?? []).map((_, probe) =>
    history
      .map(({ time, probes }) => ({ when: time, value: probes[probe].w }))
      .reduce((best, own) => (Math.abs(own.value) > Math.abs(best.value) ? own : best)),
  );
}

/** The motion that the errors of the peaks are measured against. */
export function peakScale(result: Dynamic & { largestAnywhere?: Largest }): number {
  const peaks = [...probePeaks(result), ...(result.largestAnywhere ? [dynamicPeak(result.largestAnywhere)] : [])];
  return peaks.reduce((most, { value }) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most), 0);
}
