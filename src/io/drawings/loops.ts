/** Closed chains of strokes as the model's loops. */
import { validateOutline } from '../../geometry/domain';
import { cross, distance, distanceToChord, dot, minus, norm } from '../../geometry/plane';
import { PlateError } from '../../model/failure';
import type { Loop, Point } from '../../model/types';
import type { Stroke } from './drawing';
import { circleThrough, mapStroke } from './strokes';

const EXACT = 1e-7;

function asCircle(chain: Stroke[]): Loop | undefined {
  const circles = chain.map(({ from, to, curve }) => curve?.type === 'arc' && circleThrough(from, curve.through, to));
  const [first] = circles;
  if (!first) return undefined;
  const same = circles.every((each) => each && distance(each.center, first.center) <= EXACT * first.radius);
  return same ? { type: 'circle', ...first } : undefined;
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

/** Drops the vertices in the middle of straight edges, where strokes were cut or overlapped. */
export function straightened(chain: Stroke[]): Stroke[] {
  const inLine = (a: Stroke, b: Stroke): boolean =>
    !a.curve &&
    !b.curve &&
    dot(minus(a.to, a.from), minus(b.to, b.from)) > 0 &&
    distanceToChord(a.from, b.to, a.to) <= 1e-12 * distance(a.from, b.to);
  const kept: Stroke[] = [];
  for (const stroke of chain) {
    const last = kept.at(-1);
    if (last && inLine(last, stroke)) kept[kept.length - 1] = { from: last.from, to: stroke.to };
    else kept.push(stroke);
  }
  if (kept.length > 2 && inLine(kept[kept.length - 1], kept[0]))
    kept[0] = { from: (kept.pop() as Stroke).from, to: kept[0].to };
  return kept.length < chain.length ? kept : chain;
}

export function toLoop(chain: Stroke[]): Loop {
  const edges = chain.map(({ from, curve }) => (curve ? { from, curve } : { from }));
  return asCircle(chain) ?? asEllipse(chain) ?? { type: 'path', edges };
}

/** Why the loops do not make a plate, if they do not. */
export function faultOf(outline: Loop, holes: Loop[] = []): PlateError | undefined {
  try {
    validateOutline(outline, holes);
    return undefined;
  } catch (error) {
    if (error instanceof PlateError) return error;
    throw error;
  }
}

/** Rounds off the last digit, so that 70 mm is 0.07 and not 0.07000000000000001. */
export function scaledLoop(loop: Loop, factor: number): Loop {
  const scale = (value: number): number => Number((value * factor).toPrecision(15));
  const place = ([x, y]: Point): Point => [scale(x), scale(y)];
  if (loop.type === 'circle') return { ...loop, center: place(loop.center), radius: scale(loop.radius) };
  if (loop.type === 'ellipse') return { ...loop, center: place(loop.center), radii: place(loop.radii) };
  const edges = loop.edges.map((edge) => {
    const { from, curve } = mapStroke({ ...edge, to: edge.from } as Stroke, place);
    return curve ? { from, curve } : { from };
  });
  return { type: 'path', edges };
}
