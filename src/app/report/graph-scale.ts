import { extent } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { formatScientific } from '../../model/format';
import type { Axis } from './content';

/** A logarithmic axis spans no more decades than this, since a probe on a support reads only rounding. */
const MOST_DECADES = 6;

export interface Scale {
  ticks: number[];
  /** From 0 at the low end to 1 at the high end. It is not finite for a value that the axis cannot show. */
  share(value: number): number;
}

function logScale(values: number[], most: number, rounded: boolean): Scale {
  const [least = 1, greatest = 1] = extent(values);
  const room = greatest / least > 1 + 1e-9 ? 1 : 3;
  const scale = scaleLog().domain([least / room, greatest * room]);
  const [bottom, high] = (rounded ? scale.nice() : scale).domain();
  const low = rounded ? Math.max(bottom, high / 10 ** MOST_DECADES) : bottom;
  const leads = high / low < 101 ? /^[125]e/ : /^1e/;
  const ticks = scale
    .domain([low, high])
    .ticks(most)
    .filter((tick) => leads.test(formatScientific(tick)));
  return {
    ticks: ticks.length > 1 ? ticks : [low, high],
    share: (value) => (scale(value) < -1e-9 ? Number.NaN : scale(value)),
  };
}

/** There is room for `most` steps. A `rounded` axis ends on ticks, and takes in zero if it is linear. */
export function scaleOf(values: number[], { log, ticks }: Axis, most: number, rounded: boolean): Scale {
  if (ticks) return { ticks, share: scaleLinear().domain([ticks[0], ticks[ticks.length - 1]]) };
  const finite = values.filter(Number.isFinite);
  const positive = finite.filter((value) => value > 0);
  if (log && positive.length > 0) return logScale(positive, most, rounded);
  const [low = 0, high = 0] = extent(rounded ? [...finite, 0] : finite);
  const isFlat = high - low <= 1e-9 * Math.abs(high);
  // Rounding just past a tick must not add a whole step.
  const room = isFlat ? Math.abs(high) / 2 || 1 : rounded ? -1e-4 * (high - low) : 0;
  const scale = scaleLinear().domain([low - room, high + room]);
  // d3 takes the nearest round step, which may be shorter than the one asked for.
  const steps = Math.max(2, most / 1.3);
  return { ticks: (rounded ? scale.nice(steps) : scale).ticks(steps), share: scale };
}
