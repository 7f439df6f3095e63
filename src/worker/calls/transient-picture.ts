/** Pictures of a transient that share one height and one colour range, so that its times can be compared. */
import type { FieldName } from '../../engine/field-names';
import { extremeStates } from '../../engine/post/history';
import { keptWith } from '../../numerics/memoise';
import type { Held } from '../held';
import type { Picture, PictureChoice } from '../protocol';
import { picture } from './picture';

interface Extent {
  /** The state in which the field has its largest magnitude. */
  strongest: number;
  range: Picture['range'];
  peak: number;
}

function widen(extent: Extent, { state, range, peak }: Picture): void {
  if (Math.max(-range[0], range[1]) > Math.max(-extent.range[0], extent.range[1])) extent.strongest = state;
  extent.range = [Math.min(extent.range[0], range[0]), Math.max(extent.range[1], range[1])];
  extent.peak = Math.max(extent.peak, peak);
}

export const extentOf = keptWith((held: Held, field: FieldName): Extent => {
  const extent: Extent = { strongest: 0, range: [0, 0], peak: 0 };
  for (const state of extremeStates(held, field)) widen(extent, picture(held, { state, field }));
  return extent;
});

export function transientPicture(held: Held, choice: PictureChoice): Picture {
  const [heights, colours] = [extentOf(held, 'w'), extentOf(held, choice.field)];
  const own = picture(held, choice);
  // A time that the scan underrated widens the range for good, so that no value is cut off.
  widen(colours, own);
  heights.peak = Math.max(heights.peak, own.peak);
  const { peak } = heights;
  const [low, high] = colours.range;
  return {
    ...own,
    shape: own.shape.map((value) => (value * own.peak) / (peak || 1)),
    peak,
    range: [low, high],
    clipped: own.values.some((value) => value < low || value > high),
  };
}
