import { type DynamicPeak, peakScale, probePeaks } from '../../../engine/analyses/dynamics/peaks';
import type { BeamResult } from '../../../engine/beam/solution';
import type { ResponseResult, Result } from '../../../engine/result';

/** Of the largest motion. A probe on a support reads only round-off, which would stretch a logarithmic axis. */
const AT_REST = 1e-6;

/** Whether a sweep spans so wide a ratio that it needs a logarithmic axis. */
export const isWide = (x: number[]): boolean => Math.min(...x) > 0 && Math.max(...x) > 30 * Math.min(...x);

/** A harmonic response as its charts draw it, with NaN where a probe is at rest. */
export function chartedResponse(result: Result | BeamResult): { response: ResponseResult[]; peaks: DynamicPeak[] } {
  const { response = [] } = result;
  const listed = response.flatMap(({ probes }) => probes.map(({ amplitude }) => amplitude));
  const least = AT_REST * listed.reduce((most, amplitude) => Math.max(most, amplitude), peakScale(result));
  return {
    response: response.map(({ frequency, probes }) => ({
      frequency,
      probes: probes.map((own) => (own.amplitude > least ? own : { amplitude: Number.NaN, phase: Number.NaN })),
    })),
    peaks: probePeaks(result).map((peak) => (peak.value > least ? peak : { ...peak, value: Number.NaN })),
  };
}
