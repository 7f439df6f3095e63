import type { ResponseResult } from '../../result';

/** A lag this close to a whole turn is round-off in a lag of zero. */
const NO_LAG = 1e-6;

/** From the deflections at the probes in the two outputs of a frequency. */
export function harmonicResponse(frequency: number, cosine: Float64Array, sine: Float64Array): ResponseResult {
  const probes = Array.from(cosine, (a, i) => {
    const lag = (Math.atan2(sine[i], a) * 180) / Math.PI;
    return { amplitude: Math.hypot(a, sine[i]), phase: lag < -NO_LAG ? lag + 360 : Math.abs(lag) };
  });
  return { frequency, probes };
}
