/** Common factors in time, as expressions that the user can then edit. */

import { formatNumber } from '../../../model/format';
import { toDigits } from '../../../model/rounding';

export interface TimeShape {
  label: string;
  detail: string;
  /** For a run of this many seconds. A step is the default, and needs no expression. */
  write(duration: number): string | undefined;
}

const round = (value: number): string => formatNumber(toDigits(value, 2));

export const TIME_SHAPES = {
  step: { label: 'Step', detail: 'On in full from the start', write: () => undefined },
  ramp: { label: 'Ramp', detail: 'Rises, then stays', write: (duration) => `min(1, t/${round(duration / 4)})` },
  pulse: {
    label: 'Pulse',
    detail: 'Half a sine wave, as in an impact',
    write: (duration) => `sin(pi*min(1, t/${round(duration / 10)}))`,
  },
  blast: {
    label: 'Blast',
    detail: 'On at once, then falls to nothing',
    write: (duration) => `max(0, 1 - t/${round(duration / 10)})`,
  },
  sine: { label: 'Sine', detail: 'A steady shaking', write: (duration) => `sin(2*pi*${round(4 / duration)}*t)` },
} satisfies Record<string, TimeShape>;

export type TimeShapeName = keyof typeof TIME_SHAPES;
export const TIME_SHAPE_NAMES = Object.keys(TIME_SHAPES) as TimeShapeName[];

const form = (text: string | undefined): string | undefined =>
  text?.replaceAll(' ', '').replace(/(?<=t\/|pi\*)[\d.]+(?:e[-+]?\d+)?/g, '#');

/** The shape that an expression has, whatever its time or frequency. */
export function timeShapeOf(time: string | number | undefined): TimeShapeName | undefined {
  if (typeof time === 'number') return 'step';
  return TIME_SHAPE_NAMES.find((name) => form(TIME_SHAPES[name].write(1)) === form(time));
}
