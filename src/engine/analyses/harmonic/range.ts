/** The search of a range of frequencies: samples that crowd around each resonance, and golden section around the best. */
import { summitOf } from '../../../numerics/summit';
import { largestMagnitude } from '../../../numerics/vectors';
import type { RitzMode } from '../dynamics/ritz-basis';
import { steadyMotion } from './response';

/** Of the distance to the nearest pole of the response. A sample then lies within about 1 % of every summit. */
const STRIDE = 0.25;
const CONTENDER = 0.95;
/** Below this ratio a resonance is narrower than the round-off in its frequency. */
const UNDAMPED = 1e-9;

/** Frequencies are in radians per second, unless they say otherwise. */
export class FrequencyRange {
  readonly high: number;
  readonly samples: number[];
  /** For each mode, whether it has no undamped resonance within the range. */
  readonly bounded: boolean[];
  private readonly low: number;

  constructor(
    readonly modes: RitzMode[],
    private readonly hertz: [from: number, to: number],
    readonly damping: number,
  ) {
    const [low, high] = hertz.map((own) => 2 * Math.PI * own);
    [this.low, this.high, this.samples] = [low, high, [low]];
    this.bounded = modes.map(({ omega }) => !(damping < UNDAMPED && omega >= low && omega <= high));
    const omegas = modes.filter((_, k) => this.bounded[k]).map(({ omega }) => omega);
    for (let driving = low; driving < high; ) {
      let nearest = high - low;
      for (const omega of omegas)
        nearest = Math.min(
          nearest,
          Math.sqrt((driving - omega * Math.sqrt(1 - damping ** 2)) ** 2 + (damping * omega) ** 2),
        );
      driving = Math.min(high, driving + STRIDE * Math.max(nearest, 1e-12 * high));
      this.samples.push(driving);
    }
  }

  /** The steady motion of each mode. An undamped resonance within the range is left out. */
  motions(drivings: number[]): Float64Array[] {
    return this.modes.map((mode, k) =>
      this.bounded[k] ? steadyMotion(mode, this.damping, drivings) : new Float64Array(2 * drivings.length),
    );
  }

  /** The highest of any of the points, each with its heights at the samples. It follows up the `most` likeliest. `when` is in Hz. */
  highest(
    sampled: [point: number, heights: Float64Array][],
    height: (point: number, driving: number) => number,
    { steps, most = Infinity }: { steps: number; most?: number },
  ): { point: number; driving: number; when: number; value: number } {
    const { samples, low, high, hertz } = this;
    const floor = CONTENDER * largestMagnitude(sampled.map(([, heights]) => largestMagnitude(heights)));
    const contenders: { point: number; i: number; value: number }[] = [];
    for (const [point, heights] of sampled)
      for (let i = 0; i < heights.length; i++)
        if (heights[i] > floor && !(heights[i - 1] > heights[i] || heights[i + 1] > heights[i]))
          contenders.push({ point, i, value: heights[i] });
    let best = { point: sampled[0]?.[0] ?? 0, driving: low, value: 0 };
    for (const { point, i } of contenders.sort((a, b) => b.value - a.value).slice(0, most)) {
      const summit = summitOf((x) => height(point, x), samples[i - 1] ?? low, samples[i + 1] ?? high, steps);
      for (const driving of [samples[i], summit]) {
        const value = height(point, driving);
        if (value > best.value) best = { point, driving, value };
      }
    }
    return { ...best, when: hertz[[low, high].indexOf(best.driving)] ?? best.driving / (2 * Math.PI) };
  }
}
