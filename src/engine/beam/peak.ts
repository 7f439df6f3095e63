/** The deflection of largest magnitude along a beam: at an end, or where the slope changes sign. */
import { greatestIndex } from 'd3-array';
import { findRoot } from '../../geometry/roots';

/** A peak between two places that are both under this share of the largest is not followed. */
const HOPEFUL = 0.8;

/** `places` rise from end to end. Of peaks within a share `tie` the first is taken, so that round-off does not choose. */
export function peakAlong(
  shape: (places: Float64Array) => Record<'w' | 'slope', Float64Array>,
  places: Float64Array,
  tie: number,
): { w: number; at: number } {
  const { w, slope } = shape(places);
  const highest = Math.max(0, greatestIndex(w, (value) => Math.abs(value)) ?? 0);
  let peak = { w: w[0], at: places[0] };
  const offer = (at: number, value = shape(Float64Array.of(at)).w[0]): void => {
    if (Math.abs(value) > (1 + tie) * Math.abs(peak.w)) peak = { w: value, at };
  };
  for (let i = 1; i < places.length; i++) {
    const hopeful = Math.max(Math.abs(w[i - 1]), Math.abs(w[i])) > HOPEFUL * Math.abs(w[highest]);
    if (hopeful && slope[i - 1] * slope[i] <= 0)
      offer(findRoot((x) => shape(Float64Array.of(x)).slope[0], places[i - 1], places[i]));
  }
  for (const i of [places.length - 1, highest]) offer(places[i], w[i]);
  return peak;
}
