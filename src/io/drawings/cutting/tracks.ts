/** Strokes as curves with a parameter, by which any stretch of one can be had back exactly. */
import { Bezier, sliceBezier, weightsOf } from '../../../geometry/bezier';
import { Arc } from '../../../geometry/curves';
import type { Curve } from '../../../geometry/domain-types';
import { distance, distanceToChord, dot, minus, mix, norm } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Stroke } from '../drawing';
import { extent, strokeCurve } from '../strokes';

/** A Bézier curve keeps its own parameter, which `sliceStroke` cuts by. */
export function trackCurve(stroke: Stroke): Curve {
  const { from, to, curve } = stroke;
  if (curve?.type !== 'bezier') return strokeCurve(stroke);
  return new Bezier([from, ...curve.controls, to], weightsOf(curve));
}

/** The stretch from `t0` to `t1`, backwards if `t1` is the smaller. */
export function sliceStroke(stroke: Stroke, t0: number, t1: number): Stroke {
  if (t0 === 0 && t1 === 1) return stroke;
  const { curve } = stroke;
  const track = trackCurve(stroke);
  const ends = { from: track.point(t0), to: track.point(t1) };
  if (!curve || track.straight) return ends;
  if (curve.type === 'arc') {
    return { ...ends, curve: t0 === 1 && t1 === 0 ? curve : { type: 'arc', through: track.point((t0 + t1) / 2) } };
  }
  return { ...ends, curve: sliceBezier(stroke.from, curve, stroke.to, t0, t1) };
}

/** The parameters after 0 of a polyline within `sag` of the curve. */
export function stations(curve: Curve, sag: number): number[] {
  if (curve.straight) return [1];
  if (curve instanceof Arc) {
    const count = Math.max(2, Math.ceil(Math.sqrt((norm(curve.heading) * Math.abs(curve.sweep)) / (8 * sag))));
    return Array.from({ length: count }, (_, i) => (i + 1) / count);
  }
  const found: number[] = [];
  const follow = (t0: number, t1: number, depth: number): void => {
    const [from, to] = [curve.point(t0), curve.point(t1)];
    const strays = (share: number): boolean => distanceToChord(from, to, curve.point(mix(t0, t1, share))) > sag;
    if (depth === 24 || ![0.5, 0.15, 0.85].some(strays)) found.push(t1);
    else {
      follow(t0, (t0 + t1) / 2, depth + 1);
      follow((t0 + t1) / 2, t1, depth + 1);
    }
  };
  follow(0, 1, 0);
  return found;
}

/** Against a curve's size: a handle longer than this is meant. */
const LONGEST_STRAY = 0.02;

/**
 * The stroke without handles that only put a hook, too small to cut, on its ends.
 * Returns the stroke itself if it has none.
 */
export function withoutHooks(stroke: Stroke, reach: number): Stroke {
  const { from, to, curve } = stroke;
  if (curve?.type !== 'bezier') return stroke;
  const size = extent([stroke]);
  const drawnIn = (handle: Point, end: Point, next: Point): Point => {
    const [length, onward] = [distance(handle, end), minus(next, end)];
    if (length === 0 || length > LONGEST_STRAY * size) return handle;
    const cosine = dot(minus(handle, end), onward) / (length * norm(onward));
    // The hook of a handle that points backwards is as long as the square of the handle over the curve.
    return (cosine < 0.9 && length <= reach) || (cosine < -0.5 && length ** 2 <= reach * size) ? end : handle;
  };
  const points = [from, ...curve.controls, to];
  const controls = [...curve.controls];
  const last = controls.length - 1;
  controls[0] = drawnIn(controls[0], from, points[2]);
  controls[last] = drawnIn(controls[last], to, points[last]);
  if (controls.every((control, i) => control === curve.controls[i])) return stroke;
  return { from, to, curve: { ...curve, controls } };
}
