/** The largest steady amplitude over a range of frequencies. */
import { summitOf } from '../../../numerics/summit';
import { largestMagnitude } from '../../../numerics/vectors';
import type { Crest, Crests, Watch } from '../dynamics/crest';
import type { RitzMode } from '../dynamics/ritz-basis';

/** Of the distance to the nearest pole of the response. A sample then lies within about 1 % of every summit. */
const STRIDE = 0.25;
const CONTENDER = 0.95;
const GOLDEN_STEPS = 30;
/** Below this ratio a resonance is narrower than the round-off in its frequency. */
const UNDAMPED = 1e-9;
/** A mode that takes this much less part than the strongest is at rest by symmetry, and only the mesh excites it. */
const AT_REST = 1e-3;
const LEADING_MODES = 4;

export function resonatesWithin({ omega }: RitzMode, low: number, high: number, damping: number): boolean {
  return damping < UNDAMPED && omega >= low && omega <= high;
}

export function samplesBetween(low: number, high: number, omegas: number[], damping: number): number[] {
  const samples = [low];
  for (let driving = low; driving < high; ) {
    const distances = omegas.map((omega) => Math.hypot(driving - omega * Math.sqrt(1 - damping ** 2), damping * omega));
    driving = Math.min(high, driving + STRIDE * Math.max(Math.min(high - low, ...distances), 1e-12 * high));
    samples.push(driving);
  }
  return samples;
}

export function harmonicCrests(
  modes: RitzMode[],
  [from, to]: [number, number],
  damping: number,
  { shapes, probes }: Watch,
): Crests {
  const [low, high] = [2 * Math.PI * from, 2 * Math.PI * to];
  const resonates = (mode: RitzMode): boolean => resonatesWithin(mode, low, high, damping);
  const bounded = modes.flatMap((mode, k) => (resonates(mode) ? [] : [k]));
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
  const omegas = bounded.map((k) => modes[k].omega);
  const samples = samplesBetween(low, high, omegas, damping);
  const amplitudes = shapes.map((_, point) => Float64Array.from(samples, (driving) => amplitudeAt(point, driving)));
  const leading = Math.max(LEADING_MODES, modes.filter(({ omega }) => omega <= high).length);
  const strongest = largestMagnitude(parts.map((own) => largestMagnitude(own.subarray(0, leading))));
  const everywhere = [...shapes.keys()];

  const crestAmong = (points: number[]): Crest => {
    for (const [k, mode] of modes.entries()) {
      if (!resonates(mode)) continue;
      const point = points.reduce((a, b) => (Math.abs(parts[b][k]) > Math.abs(parts[a][k]) ? b : a));
      if (Math.abs(parts[point][k]) > AT_REST * strongest)
        return { when: mode.omega / (2 * Math.PI), value: Infinity, scale: Infinity, point };
    }
    const sampled = largestMagnitude(points.map((point) => largestMagnitude(amplitudes[point])));
    let best = { driving: low, value: 0, point: points[0] };
    for (const point of points) {
      amplitudes[point].forEach((own, i, all) => {
        if (own <= CONTENDER * sampled || all[i - 1] > own || all[i + 1] > own) return;
        const [before, after] = [samples[i - 1] ?? low, samples[i + 1] ?? high];
        for (const driving of [samples[i], summitOf((x) => amplitudeAt(point, x), before, after, GOLDEN_STEPS)]) {
          const value = amplitudeAt(point, driving);
          if (value > best.value) best = { driving, value, point };
        }
      });
    }
    const { driving, value, point } = best;
    const scale = Math.max(value, ...everywhere.slice(probes).map((other) => amplitudeAt(other, driving)));
    return { when: driving === low ? from : driving === high ? to : driving / (2 * Math.PI), value, scale, point };
  };
  return {
    found: [...everywhere.slice(0, probes).map((probe) => crestAmong([probe])), crestAmong(everywhere)],
    doubt: 0,
  };
}
