/** The largest steady amplitude over a range of frequencies. */

import { largestMagnitude, projections, transposed } from '../../../numerics/vectors';
import type { Crest, CrestSearch, Crests } from '../dynamics/crest';
import type { FrequencyRange } from './range';

/** A mode that takes this much less part than the strongest is at rest by symmetry, and only the mesh excites it. */
const AT_REST = 1e-3;
const LEADING_MODES = 4;

export function harmonicCrests(range: FrequencyRange, { shapes, probes }: CrestSearch): Crests {
  const { modes, damping, samples, high } = range;
  const bounded = [...modes.keys()].filter((k) => range.bounded[k]);
  const parts = shapes.map((shape) => shape.map((w, k) => w * modes[k].forces[0]));
  const amplitudeAt = (point: number, driving: number): number => {
    let [cosine, sine] = [0, 0];
    for (const k of bounded) {
      const { omega } = modes[k];
      const real = omega * omega - driving * driving;
      const imaginary = 2 * damping * omega * driving;
      const share = parts[point][k] / (real * real + imaginary * imaginary);
      cosine += share * real;
      sine += share * imaginary;
    }
    return Math.sqrt(cosine * cosine + sine * sine);
  };
  const amplitudes = projections(shapes, transposed(range.motions(samples), 2 * samples.length)).map((motion) => {
    const own = new Float64Array(samples.length);
    for (let i = 0; 2 * i < motion.length; i++) own[i] = Math.sqrt(motion[2 * i] ** 2 + motion[2 * i + 1] ** 2);
    return own;
  });
  const leading = Math.max(LEADING_MODES, modes.filter(({ omega }) => omega <= high).length);
  const strongest = largestMagnitude(parts.map((own) => largestMagnitude(own.subarray(0, leading))));
  const everywhere = [...shapes.keys()];

  const crestAmong = (points: number[]): Crest => {
    for (const [k, mode] of modes.entries()) {
      if (range.bounded[k]) continue;
      const point = points.reduce((a, b) => (Math.abs(parts[b][k]) > Math.abs(parts[a][k]) ? b : a));
      if (Math.abs(parts[point][k]) > AT_REST * strongest)
        return { when: mode.omega / (2 * Math.PI), value: Infinity, scale: Infinity, point };
    }
    const sampled = points.map((point): [number, Float64Array] => [point, amplitudes[point]]);
    const { driving, when, value, point } = range.highest(sampled, amplitudeAt, { steps: 30 });
    const scale = Math.max(value, ...everywhere.slice(probes).map((other) => amplitudeAt(other, driving)));
    return { when, value, scale, point };
  };
  return {
    found: [...everywhere.slice(0, probes).map((probe) => crestAmong([probe])), crestAmong(everywhere)],
    doubt: 0,
  };
}
