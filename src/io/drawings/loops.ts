/** Closed chains of strokes as the model's loops. */

import { mapLoop } from '../../geometry/images';
import { clamp, cross, distance, distanceToChord, minus, norm } from '../../geometry/plane';
import { toDigits } from '../../model/rounding';
import type { Loop, Point } from '../../model/types';
import type { Stroke } from './drawing';
import { circleThrough, strokeCurve } from './strokes';

const EXACT = 1e-7;

/** Against the radius. Four Bézier curves miss their circle by 3e-4, and by more once their handles are rounded. */
const NEARLY_ROUND = 1.5e-3;
/** The most that mending may account for. */
const MENDED_ROUND = 0.02;

const farthest = (points: Point[], measure: (at: Point) => number): Point =>
  points.reduce((best, at) => (measure(at) > measure(best) ? at : best));

/** Curves that all lie on one circle. It is drawn through their ends where it can be, since those are not approximate. */
function asCircle(chain: Stroke[], slack: number): Loop | undefined {
  if (!chain.every(({ curve }) => curve)) return undefined;
  const curves = chain.map(strokeCurve);
  const samples = curves.flatMap((curve) => [0.2, 0.35, 0.5, 0.65, 0.8].map((t) => curve.point(t)));
  const ends = chain.map(({ from }) => from);
  const marks = chain.flatMap(({ from, curve }, i) => [
    from,
    curve?.type === 'arc' ? curve.through : curves[i].point(0.5),
  ]);
  for (const points of [ends, marks]) {
    const opposite = farthest(points, (at) => distance(at, ends[0]));
    const aside = farthest(points, (at) => distanceToChord(ends[0], opposite, at));
    const { center, radius } = circleThrough(ends[0], aside, opposite);
    const isOn = (at: Point): boolean =>
      Math.abs(distance(at, center) - radius) <= clamp(slack, NEARLY_ROUND * radius, MENDED_ROUND * radius);
    const isSpread = distanceToChord(ends[0], opposite, aside) > radius / 2;
    if (isSpread && samples.every(isOn) && ends.every(isOn)) return { type: 'circle', center, radius };
  }
  return undefined;
}

/** Four quarter conics between the ends of two conjugate diameters. */
function asEllipse(chain: Stroke[]): Loop | undefined {
  if (chain.length !== 4) return undefined;
  const [p, q, r] = chain.map(({ from }) => from);
  const center: Point = [(p[0] + r[0]) / 2, (p[1] + r[1]) / 2];
  const [u, v] = [minus(p, center), minus(q, center)];
  const isQuarter = ({ from, to, curve }: Stroke, i: number): boolean =>
    curve?.type === 'bezier' &&
    curve.controls.length === 1 &&
    Math.abs((curve.weights?.[0] ?? 1) - Math.SQRT1_2) < EXACT &&
    distance(minus(curve.controls[0], from), minus(to, center)) < EXACT * norm(u) &&
    distance(minus(from, center), minus(center, chain[(i + 2) % 4].from)) < EXACT * norm(u);
  if (!chain.every(isQuarter)) return undefined;
  const [xx, yy, xy] = [u[0] ** 2 + v[0] ** 2, u[1] ** 2 + v[1] ** 2, u[0] * u[1] + v[0] * v[1]];
  const major = Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy));
  const minor = Math.abs(cross(u, v)) / major;
  if (major - minor < EXACT * major) return { type: 'circle', center, radius: major };
  return { type: 'ellipse', center, radii: [major, minor], angle: (Math.atan2(2 * xy, xx - yy) * 90) / Math.PI };
}

export function toLoop(chain: Stroke[], slack = 0): Loop {
  const edges = chain.map(({ from, curve }) => (curve ? { from, curve } : { from }));
  return asEllipse(chain) ?? asCircle(chain, slack) ?? { type: 'path', edges };
}

/** Rounds off the last digit, so that 70 mm is 0.07 and not 0.07000000000000001. */
export function scaledLoop(loop: Loop, factor: number): Loop {
  const scale = (value: number): number => toDigits(value * factor, 15);
  const place = ([x, y]: Point): Point => [scale(x), scale(y)];
  if (loop.type === 'circle') return { ...loop, center: place(loop.center), radius: scale(loop.radius) };
  if (loop.type === 'ellipse') return { ...loop, center: place(loop.center), radii: place(loop.radii) };
  return mapLoop(loop, place);
}
