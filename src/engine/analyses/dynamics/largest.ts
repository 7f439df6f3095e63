/** The true peaks of a dynamic response, as a result gives them and as two passes compare them. */

import { formatNumber } from '../../../model/format';
import type { Largest } from '../../result';
import type { Crest } from './crest';
import type { Superposition } from './superposition';
import type { Listed, Timed, Vibration } from './vibration';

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

/** How the places of a plate or a beam are read. */
interface Places<At> {
  sampled(point: number): At;
  /** The deflection of each vector of the basis. */
  deflectionsAt(at: At): Float64Array;
  peakOf(weights: Float64Array): { w: number; at: At };
}

/**
 * Climbs from the largest motion at the sampled points, over the place and over time or frequency in turn. `weights`
 * give the shape at that instant, and are missing where the motion is unbounded.
 */
function largestAnywhere<At>(
  vibration: Vibration,
  response: Superposition,
  { sampled, deflectionsAt, peakOf }: Places<At>,
): { largest: Largest & { at: At }; weights?: Float64Array } {
  let crest = response.crests[response.crests.length - 1];
  let at = sampled(crest.point);
  if (!Number.isFinite(crest.value)) return { largest: { ...vibration.largest(crest), at } };
  for (let climb = 0; ; climb++) {
    const weights = response.shapeAt(crest.when, deflectionsAt(at));
    const peak = peakOf(weights);
    const next = climb < MOST_CLIMBS ? response.crestAt(deflectionsAt(peak.at)) : crest;
    if (!(Number.isFinite(next.value) && Math.abs(next.value) > CLIMBED * Math.abs(peak.w)))
      return { largest: { ...vibration.largest({ when: crest.when, value: peak.w }), at: peak.at }, weights };
    [crest, at] = [next, peak.at];
  }
}

function resonanceWarnings(largest: Largest): string[] {
  if (!('amplitude' in largest) || largest.amplitude !== null) return [];
  return [
    `The range holds a resonance at ${formatNumber(largest.frequency, 4)} Hz, where the amplitude has no bound without damping. Give the damping for a finite peak.`,
  ];
}

/** Adds the true peaks to what is listed. `weights` give the shape at the largest of all, unless that is unbounded. */
export function withPeaks<Probe, At>(
  vibration: Vibration,
  response: Superposition,
  listed: Listed<Probe>,
  places: Places<At>,
): Omit<Listed<Probe>, 'ofProbe'> & {
  result: { largest: Largest[]; largestAnywhere: Largest & { at: At } };
  weights?: Float64Array;
} {
  // No listed value exceeds its probe's peak, not even by the slack of the search.
  const higher = (best: Timed, own: Timed): Timed => (Math.abs(own.value) > Math.abs(best.value) ? own : best);
  const atProbes = response.crests.slice(0, -1).map((crest, probe) => listed.ofProbe(probe).reduce(higher, crest));
  const { largest, weights } = largestAnywhere(vibration, response, places);
  return {
    result: { largest: atProbes.map(vibration.largest), largestAnywhere: largest, ...listed.result },
    warnings: [...listed.warnings, ...resonanceWarnings(largest)],
    weights,
  };
}
