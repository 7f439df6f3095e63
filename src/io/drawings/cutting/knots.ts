/** Takes out a knot of curves that is too small for the arrangement to see, but that the solver would refuse. */

import { closestOnCurve } from '../../../geometry/measures';
import { distance, mix } from '../../../geometry/plane';
import { findRoot } from '../../../geometry/roots';
import type { Point } from '../../../model/types';
import type { Stroke } from '../drawing';
import { definingPoints, extent, strokeCurve, withEnds } from '../strokes';
import { sliceStroke, trackCurve } from './tracks';

const SAMPLES = 256;
/** Against the radius: the chain may stray this far between entering the circle and leaving it for good. */
const STRAY = 4;

/** The parameter at which a stroke first comes within a circle, going from `t0` to `t1`. */
function entry(stroke: Stroke, t0: number, t1: number, at: Point, radius: number): number | undefined {
  const curve = trackCurve(stroke);
  const outside = (share: number): number => distance(curve.point(mix(t0, t1, share)), at) - radius;
  for (let i = 1; i <= SAMPLES; i++) {
    if (outside(i / SAMPLES) <= 0) return mix(t0, t1, findRoot(outside, (i - 1) / SAMPLES, i / SAMPLES));
  }
  return undefined;
}

/** The closed chain with one corner in place of all that it does within a circle, unless it passes there twice. */
export function withoutKnot(chain: Stroke[], at: Point, radius: number): Stroke[] | undefined {
  const gaps = chain.map(({ from }) => distance(from, at));
  const start = gaps.indexOf(gaps.reduce((a, b) => Math.max(a, b)));
  if (gaps[start] <= STRAY * radius) return undefined;
  const strokes = [...chain.slice(start), ...chain.slice(0, start)];
  const meets = strokes.map((stroke) => closestOnCurve(strokeCurve(stroke), at).distance < radius);
  const [first, last] = [meets.indexOf(true), meets.lastIndexOf(true)];
  if (first < 0) return undefined;
  const between = strokes.slice(first + 1, last).flatMap(definingPoints);
  const joints = strokes.slice(first + 1, last + 1).map(({ from }) => from);
  if ([...between, ...joints].some((point) => distance(point, at) > STRAY * radius)) return undefined;
  const [enters, leaves] = [entry(strokes[first], 0, 1, at, radius), entry(strokes[last], 1, 0, at, radius)];
  if (enters === undefined || leaves === undefined) return undefined;
  const [before, after] = [sliceStroke(strokes[first], 0, enters), sliceStroke(strokes[last], leaves, 1)];
  if (Math.min(extent([before]), extent([after])) < radius / 3) return undefined;
  const corner = before.curve ? after.from : before.to;
  const mended = [withEnds(before, before.from, corner), withEnds(after, corner, after.to)];
  return strokes.toSpliced(first, last - first + 1, ...mended);
}
