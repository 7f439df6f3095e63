import type { ResponseResult } from '../../result';
import type { RitzMode } from '../dynamics/ritz-basis';

/** A mode's coordinate along cos Ωt and along sin Ωt, for each Ω in turn. */
export function steadyMotion({ omega, forces }: RitzMode, damping: number, drivings: number[]): Float64Array {
  const parts = new Float64Array(2 * drivings.length);
  for (let i = 0; i < drivings.length; i++) {
    const real = omega * omega - drivings[i] * drivings[i];
    const imaginary = 2 * damping * omega * drivings[i];
    const share = forces[0] / (real * real + imaginary * imaginary);
    parts[2 * i] = share * real;
    parts[2 * i + 1] = share * imaginary;
  }
  return parts;
}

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
