/** SVG path data in screen pixels, so that strokes and symbols keep their size at any zoom or origin. */

import { sum } from 'es-toolkit';
import type { Curve } from '../../geometry/domain-types';
import { flattenCurve, loopCurves } from '../../geometry/loops';
import { distance } from '../../geometry/plane';
import { toDecimals } from '../../model/rounding';
import type { Loop, Point } from '../../model/types';
import { type Camera, toScreen } from './camera';

const FLATNESS_PIXELS = 0.1;

export function polyline(points: Point[]): string {
  return points.map(([x, y], index) => `${index === 0 ? 'M' : 'L'}${toDecimals(x, 2)} ${toDecimals(y, 2)}`).join('');
}

/** Zoomed far in, a tenth of a pixel would take more points than a page can draw. */
function flatness({ pixel }: Camera, curve: Curve): number {
  return Math.max(FLATNESS_PIXELS * pixel, 1e-6 * Math.hypot(...curve.velocity(0.5)));
}

export function curvePoints(camera: Camera, curve: Curve): Point[] {
  return flattenCurve(curve, flatness(camera, curve)).map((point) => toScreen(camera, point));
}

export function loopPath(camera: Camera, loop: Loop): string {
  return `${polyline(loopCurves(loop).flatMap((curve) => curvePoints(camera, curve)))}Z`;
}

/** About how many pixels a label in the small type takes, without asking the DOM. */
export function labelWidth(text: string): number {
  return 6.3 * text.length + 6;
}

export interface Station {
  at: Point;
  /** A unit vector. */
  along: Point;
}

const piecesOf = (points: Point[]): number[] => points.slice(1).map((point, index) => distance(points[index], point));

export const polylineLength = (points: Point[]): number => sum(piecesOf(points));

/** The middles of equal parts of a polyline, each about `spacing` long. */
export function stations(points: Point[], spacing: number, most = 60): Station[] {
  const [lengths, total] = [piecesOf(points), polylineLength(points)];
  if (!(total > 0)) return [];
  const count = Math.min(Math.max(Math.round(total / spacing), 1), most);
  let [segment, passed] = [0, 0];
  return Array.from({ length: count }, (_, part) => {
    const run = ((part + 0.5) * total) / count;
    while (passed + lengths[segment] < run) passed += lengths[segment++];
    const [from, to] = [points[segment], points[segment + 1]];
    const along: Point = [(to[0] - from[0]) / lengths[segment], (to[1] - from[1]) / lengths[segment]];
    return { at: [from[0] + along[0] * (run - passed), from[1] + along[1] * (run - passed)], along };
  });
}

/** A point to the left of a station, as the screen shows it. */
export function beside({ at, along }: Station, pixels: number): Point {
  return [at[0] + along[1] * pixels, at[1] - along[0] * pixels];
}
