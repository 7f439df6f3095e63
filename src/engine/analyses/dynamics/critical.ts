/** The modes whose frequencies the mesh must get right, because a resonance or a drift of phase magnifies their errors. */
import { addScaled, dot, largestMagnitude } from '../../../numerics/vectors';
import { groupScales, type Trial } from './trial';

export interface Critical {
  /** In the basis, with a modal mass of 1. */
  shape: Float64Array;
  omega: number;
  /** Its share of the response, and the response's error per error of its frequency. */
  amplitude: number;
  sensitivity: number;
}

export type Effect = Critical & { output: number };

const MOST_CRITICAL = 10;

/** Of a frequency, when ranking the modes. */
export const LIKELY_ERROR = 1e-3;

const risk = ({ amplitude, sensitivity }: Critical): number => Math.min(amplitude, LIKELY_ERROR * sensitivity);

/** Of each mode, in the output that its frequency matters most to. Outputs are counted from `first`. */
function effectsOf({ drive, modes, coordinates, sizes }: Trial, first: number): Effect[] {
  const scales = groupScales(sizes, drive.group);
  return modes.map((mode, k) => {
    const amplitudes = groupScales(coordinates[k], drive.group);
    let [output, sensitivity] = [0, 0];
    for (let i = 0; i < drive.count; i++) {
      const own = (amplitudes[i] * drive.sensitivity(mode, i)) / scales[i];
      if (own > sensitivity) [output, sensitivity] = [i, own];
    }
    const { shape, omega } = mode;
    return { shape, omega, amplitude: amplitudes[output] / scales[output], sensitivity, output: first + output };
  });
}

/** For the deflection, the worst first. The outputs of `crested` follow those that are `listed`. */
export function criticalModes(listed: Trial, crested: Trial): Effect[] {
  const atCrests = crested.drive.count > 0 ? effectsOf(crested, listed.drive.count) : [];
  return effectsOf(listed, 0)
    .map((own, k) => (atCrests[k] && risk(atCrests[k]) > risk(own) ? atCrests[k] : own))
    .sort((a, b) => risk(b) - risk(a))
    .slice(0, MOST_CRITICAL);
}

/** The ratio of the last mode of a band to its first, by their numbers. */
const BAND = 1.4;

/** The share of the Ritz modes that are the plate's own. The errors of the rest count as truncation. */
const RESOLVED = 0.6;

/** An error of the strains in the mean square counts as this much of the deflection. Empirical. */
const STRAIN_SHARE = 0.05;

/**
 * For the moments, to which many high modes each add a little while they ring. A band of them stands as one mixture,
 * whose error is the mean of theirs.
 */
export function criticalBands({ drive: { ringing }, modes, coordinates, outputs }: Trial): Critical[] {
  if (!ringing) return [];
  const scale = Math.sqrt(largestMagnitude(outputs.map((output) => dot(output, output)))) / STRAIN_SHARE;
  const bands: Critical[] = [];
  for (let first = MOST_CRITICAL / 2; first < RESOLVED * modes.length; first = Math.ceil(BAND * first)) {
    const band = modes.slice(first, Math.ceil(Math.min(BAND * first, RESOLVED * modes.length)));
    const rings = band.map((mode, k) => ringing(mode, coordinates[first + k]));
    const slopes = band.map(({ omega }, k) => omega * rings[k].sensitivity);
    const slope = Math.hypot(...slopes);
    if (!(slope > 0)) continue;
    bands.push({
      shape: band.reduce<Float64Array>(
        (sum, { shape }, k) => addScaled(sum, slopes[k] / slope, shape),
        new Float64Array(modes.length),
      ),
      omega: Math.hypot(...band.map(({ omega }, k) => omega * slopes[k])) / slope,
      amplitude: Math.hypot(...band.map(({ omega }, k) => omega * rings[k].amplitude)) / scale,
      sensitivity: slope / scale,
    });
  }
  return bands;
}
