/** The largest motions of a transient or a harmonic analysis, for plates and beams. */

import { type DynamicPeak, dynamicPeak, probePeaks } from '../../engine/analyses/dynamics/peaks';
import type { BeamResult } from '../../engine/beam/solution';
import type { Result } from '../../engine/result';
import type { Unit } from '../../model/units';
import { formatPeak, formatWhen } from '../results/dynamics/peak-words';
import type { Finding } from './content';
import { strongest } from './findings';
import { withUnit } from './words';

/** `place` says where `result.largestAnywhere` lies. */
export function motionFindings(result: Result | BeamResult, unit: Unit, place: string | undefined): Finding[] {
  const { history, largest, largestAnywhere } = result;
  const name = history ? 'Largest deflection' : 'Largest amplitude';
  const scope = !history ? 'over the whole range' : largest ? 'over the whole time' : 'among the listed times';
  const finding = (title: string, peak: DynamicPeak, where: string): Finding => {
    const text = formatPeak(result, peak, unit);
    const when = `${where}, at ${formatWhen(result, peak)}`;
    return Number.isFinite(peak.value)
      ? [title, withUnit(text, unit), `${when}, ${scope}`]
      : [title, text, `${when}, a resonance with no damping`];
  };
  const peaks = probePeaks(result);
  const best = strongest(peaks, ({ value }) => Math.abs(value));
  return [
    ...(largestAnywhere ? [finding(name, dynamicPeak(largestAnywhere), `at ${place}`)] : []),
    ...(best ? [finding(`${name} at a probe`, best, `P${peaks.indexOf(best) + 1}`)] : []),
  ];
}
