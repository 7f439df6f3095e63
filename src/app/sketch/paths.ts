/** SVG path data in screen pixels, so that strokes and symbols keep their size at any zoom or origin. */
import type { Curve } from '../../geometry/domain-types';
import { flattenCurve, loopCurves } from '../../geometry/loops';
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
