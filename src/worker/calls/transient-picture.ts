/** Pictures of a transient that share one height and one colour range, so that its times can be compared. */
import type { FieldName } from '../../engine/field-names';
import { sampleShown, shownDeflection } from '../../engine/post/shown';
import type { Points } from '../../engine/solution';
import type { Held } from '../held';
import type { Picture, PictureChoice } from '../protocol';
import { picture } from './picture';

/** Values to spend on scanning all the times. The deflection is much cheaper than the other fields. */
const BUDGET = { deflection: 1e6, other: 6e4 };
const SCANNED_POINTS = { least: 60, most: 1500 };
/** The times that the scan ranks highest, on each side of zero, are looked at in full. */
const FINALISTS = 3;

interface Extent {
  /** The states in which the field is likely to be at its extremes. */
  finalists: number[];
  /** The state in which the field has its largest magnitude. */
  strongest: number;
  range: Picture['range'];
  peak: number;
}

const extents = new WeakMap<Held, Map<FieldName, Extent>>();

function thinned(points: Points, count: number): Points {
  const stride = Math.ceil(points.length / 2 / count);
  return points.filter((_, index) => (index >> 1) % stride === 0);
}

function finalistsOf({ solution, points }: Held, field: FieldName): number[] {
  const affordable = BUDGET[field === 'w' ? 'deflection' : 'other'] / solution.states.length;
  const few = thinned(points, Math.min(SCANNED_POINTS.most, Math.max(SCANNED_POINTS.least, affordable)));
  const bounds = solution.states.map((_, state) => {
    const values = field === 'w' ? shownDeflection(solution, state, few) : sampleShown(solution, state, few)[field];
    const finite = values.filter(Number.isFinite);
    return { state, below: -Math.min(0, ...finite), above: Math.max(0, ...finite) };
  });
  const best = (['below', 'above'] as const).flatMap((side) =>
    bounds.toSorted((a, b) => b[side] - a[side]).slice(0, FINALISTS),
  );
  return [...new Set(best.map(({ state }) => state))];
}

function widen(extent: Extent, { state, range, peak }: Picture): void {
  if (Math.max(-range[0], range[1]) > Math.max(-extent.range[0], extent.range[1])) extent.strongest = state;
  extent.range = [Math.min(extent.range[0], range[0]), Math.max(extent.range[1], range[1])];
  extent.peak = Math.max(extent.peak, peak);
}

export function extentOf(held: Held, field: FieldName): Extent {
  const known = extents.get(held) ?? new Map<FieldName, Extent>();
  extents.set(held, known);
  let extent = known.get(field);
  if (!extent) {
    extent = { finalists: finalistsOf(held, field), strongest: 0, range: [0, 0], peak: 0 };
    for (const state of extent.finalists) widen(extent, picture(held, { state, field }));
    known.set(field, extent);
  }
  return extent;
}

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
