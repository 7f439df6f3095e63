/** The frequency of a whole range, and the phase of its cycle, at which a gauge reads most. */

import { summitOf } from '../../../numerics/summit';
import { type Gauge, type Instant, mixParts } from '../../gauge';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { FrequencyRange } from './range';

/** A sample of the cycle then lies within 2 % of its summit, as one of the range lies within 1 %. */
const PHASES = 16;
const MOST_CONTENDERS = 200;
const GOLDEN_STEPS = 20;
const TURN = 2 * Math.PI;
const CYCLE = Array.from({ length: PHASES }, (_, k) => (TURN * k) / PHASES);
const NONE: Vector3 = [0, 0, 0];

/** An undamped resonance within the range is left out. */
export function harmonicInstant(range: FrequencyRange, { parts, steady, size }: Gauge): Instant {
  /** Of each mode, with cos Ωt and with sin Ωt. */
  const coordinatesAt = (driving: number): Float64Array[] => {
    const motions = range.motions([driving]);
    return [0, 1].map((part) => Float64Array.from(motions, (motion) => motion[part]));
  };

  function overCycle(point: number, coordinates: Float64Array[], steps: number): { phase: number; value: number } {
    const [a, b] = coordinates.map((own) => mixParts(parts[point], own, NONE));
    const still = steady[point];
    const at = (phase: number): number => {
      const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
      return size([
        still[0] + cos * a[0] + sin * b[0],
        still[1] + cos * a[1] + sin * b[1],
        still[2] + cos * a[2] + sin * b[2],
      ]);
    };
    const values = CYCLE.map(at);
    const sampled = CYCLE[values.indexOf(Math.max(...values))];
    const phase = steps ? summitOf(at, sampled - TURN / PHASES, sampled + TURN / PHASES, steps) : sampled;
    return { phase, value: at(phase) };
  }

  const atSamples = range.samples.map(coordinatesAt);
  const { point, driving, when } = range.highest(
    parts.map((_, own) => [own, Float64Array.from(atSamples, (coordinates) => overCycle(own, coordinates, 0).value)]),
    (own, x) => overCycle(own, coordinatesAt(x), GOLDEN_STEPS).value,
    { steps: GOLDEN_STEPS, most: MOST_CONTENDERS },
  );
  return { ...overCycle(point, coordinatesAt(driving), GOLDEN_STEPS), when, point, doubt: 0 };
}
