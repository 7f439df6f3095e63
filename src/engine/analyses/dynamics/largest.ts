/** The true peaks of a dynamic response, as a result gives them and as two passes compare them. */

import { formatNumber } from '../../../model/format';
import type { Largest, ResponseResult } from '../../result';
import type { Crest } from './crest';
import type { Harmonic, Transient } from './excitations';
import type { Superposition } from './superposition';

/** Two undamped resonances this close in two passes are the same one. */
const SAME_RESONANCE = 0.05;
const MOST_CLIMBS = 4;
const CLIMBED = 1 + 1e-6;

/** The largest relative change of any crest between two passes. */
export function crestChange(now: Crest[], before: Crest[]): number {
  return now.reduce((most, { when, value, scale }, i) => {
    const change = Math.abs(Math.abs(value) - Math.abs(before[i].value)) / (scale || 1);
    if (Number.isFinite(change)) return Math.max(most, change);
    const shift = Math.abs(before[i].when / when - 1);
    return value === before[i].value && shift < SAME_RESONANCE ? Math.max(most, shift) : most;
  }, 0);
}

function asLargest({ type }: Transient | Harmonic, { when, value }: Pick<Crest, 'when' | 'value'>): Largest {
  if (type === 'transient') return { time: when, w: value };
  return { frequency: when, amplitude: Number.isFinite(value) ? Math.abs(value) : null };
}

interface Listed {
  history?: { time: number; probes: { w: number }[] }[];
  response?: ResponseResult[];
}

/** No listed value exceeds its probe's peak, not even by the slack of the search. */
export function largestAtProbes(analysis: Transient | Harmonic, crests: Crest[], listed: Listed): Largest[] {
  return crests.slice(0, -1).map(({ when, value }, probe) => {
    let best = { when, value };
    const offer = (when: number, value: number): void => {
      if (Math.abs(value) > Math.abs(best.value)) best = { when, value };
    };
    for (const { time, probes } of listed.history ?? []) offer(time, probes[probe].w);
    for (const { frequency, probes } of listed.response ?? []) offer(frequency, probes[probe].amplitude);
    return asLargest(analysis, best);
  });
}

/** How the places of a plate or a beam are read. */
interface Places<At> {
  watched(point: number): At;
  /** The deflection of each vector of the basis. */
  deflectionsAt(at: At): Float64Array;
  peakOf(weights: Float64Array): { w: number; at: At };
}

/**
 * Climbs from the largest motion at the watched points, over the place and over time or frequency in turn. `weights`
 * give the shape at that instant, and are missing where the motion is unbounded.
 */
export function largestAnywhere<At>(
  analysis: Transient | Harmonic,
  response: Superposition,
  { watched, deflectionsAt, peakOf }: Places<At>,
): { largest: Largest & { at: At }; weights?: Float64Array } {
  let crest = response.crests[response.crests.length - 1];
  let at = watched(crest.point);
  if (!Number.isFinite(crest.value)) return { largest: { ...asLargest(analysis, crest), at } };
  for (let climb = 0; ; climb++) {
    const weights = response.shapeAt(crest.when, deflectionsAt(at));
    const peak = peakOf(weights);
    const next = climb < MOST_CLIMBS ? response.crestAt(deflectionsAt(peak.at)) : crest;
    if (!(Number.isFinite(next.value) && Math.abs(next.value) > CLIMBED * Math.abs(peak.w)))
      return { largest: { ...asLargest(analysis, { when: crest.when, value: peak.w }), at: peak.at }, weights };
    [crest, at] = [next, peak.at];
  }
}

export function resonanceWarnings(largest: Largest): string[] {
  if (!('amplitude' in largest) || largest.amplitude !== null) return [];
  return [
    `The range holds a resonance at ${formatNumber(largest.frequency, 4)} Hz, where the amplitude has no bound without damping. Give the damping for a finite peak.`,
  ];
}
