/** The frequency of a whole range, and the phase of its cycle, at which a gauge reads most. */
import { summitOf } from '../../../numerics/summit';
import { type Gauge, type Instant, mixParts } from '../../gauge';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { RitzMode } from '../dynamics/ritz-basis';
import { resonatesWithin, samplesBetween } from './crests';

/** A sample of the cycle then lies within 2 % of its summit, as one of the range lies within 1 %. */
const PHASES = 16;
const CONTENDER = 0.95;
const MOST_CONTENDERS = 200;
const GOLDEN_STEPS = 20;
const TURN = 2 * Math.PI;
const CYCLE = Array.from({ length: PHASES }, (_, k) => (TURN * k) / PHASES);
const NONE: Vector3 = [0, 0, 0];

/** An undamped resonance within the range is left out. */
export function harmonicInstant(
  modes: RitzMode[],
  [from, to]: [number, number],
  damping: number,
  { parts, steady, size }: Gauge,
): Instant {
  const [low, high] = [TURN * from, TURN * to];
  const bounded = modes.map((mode) => !resonatesWithin(mode, low, high, damping));
  /** Of each mode, with cos Ωt and with sin Ωt. */
  const coordinatesAt = (driving: number): Float64Array[] =>
    [0, 1].map((part) =>
      Float64Array.from(modes, ({ omega, forces }, k) => {
        const impedance = [omega * omega - driving * driving, 2 * damping * omega * driving];
        return bounded[k] ? (forces[0] * impedance[part]) / (impedance[0] ** 2 + impedance[1] ** 2) : 0;
      }),
    );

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

  const omegas = modes.filter((_, k) => bounded[k]).map(({ omega }) => omega);
  const samples = samplesBetween(low, high, omegas, damping);
  const sampled = samples.map((driving) => {
    const coordinates = coordinatesAt(driving);
    return Float64Array.from(parts, (_, point) => overCycle(point, coordinates, 0).value);
  });
  const highest = sampled.reduce((most, values) => values.reduce((a, b) => Math.max(a, b), most), 0);
  const contenders = sampled
    .flatMap((values, i) =>
      [...values.keys()]
        .filter((point) => values[point] > CONTENDER * highest)
        .filter((point) => !(sampled[i - 1]?.[point] > values[point] || sampled[i + 1]?.[point] > values[point]))
        .map((point) => ({ i, point, value: values[point] })),
    )
    .sort((a, b) => b.value - a.value);

  let best: Instant = { when: from, phase: 0, point: 0, value: 0, doubt: 0 };
  for (const { i, point } of contenders.slice(0, MOST_CONTENDERS)) {
    const at = (driving: number): ReturnType<typeof overCycle> =>
      overCycle(point, coordinatesAt(driving), GOLDEN_STEPS);
    const summit = summitOf((x) => at(x).value, samples[i - 1] ?? low, samples[i + 1] ?? high, GOLDEN_STEPS);
    for (const driving of [samples[i], summit]) {
      const found = at(driving);
      const when = driving === low ? from : driving === high ? to : driving / TURN;
      if (found.value > best.value) best = { ...best, ...found, when, point };
    }
  }
  return best;
}
