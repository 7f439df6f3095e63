/** The map from the unit square to a four-edged outline by linear blending (Gordon and Hall 1973), exact on the edges. */
import { loopCurves } from '../../../../geometry/loops';
import { clamp, cross, distance, minus, times } from '../../../../geometry/plane';
import type { PathLoop, Point } from '../../../../model/types';

export interface Blending {
  /** ξ runs along the first edge and η along the second. */
  place(xi: number, eta: number): Point;
  /** The derivatives of `place` in ξ and η. */
  tangents(xi: number, eta: number): [Point, Point];
  /** The inverse of `place`, which takes a point off the plate to an edge. */
  locate(x: number, y: number): Point;
}

const STEP = 1e-6;
const SEEDS = 8;

/** An elliptic Bézier goes by its eccentric angle, and any other curve by its own parameter. */
function traversals(outline: PathLoop): ((share: number) => Point)[] {
  return loopCurves(outline).map((path, k) => {
    const { curve } = outline.edges[k];
    const cosine = curve?.type === 'bezier' && curve.controls.length === 1 ? (curve.weights?.[0] ?? 1) : 1;
    if (cosine >= 1) return (share) => path.point(share);
    const angle = Math.acos(cosine);
    return (share) => path.point(clamp((1 + Math.tan(angle * (share - 0.5)) / Math.tan(angle / 2)) / 2, 0, 1));
  });
}

export function blending(outline: PathLoop): Blending {
  const [bottom, right, top, left] = traversals(outline);
  const [a, b, c, d] = outline.edges.map(({ from }) => from);
  const place = (xi: number, eta: number): Point => {
    const [south, east, north, west] = [bottom(xi), right(eta), top(1 - xi), left(1 - eta)];
    const blend = (k: number): number =>
      (1 - xi) * (west[k] - (1 - eta) * a[k] - eta * d[k]) +
      xi * (east[k] - (1 - eta) * b[k] - eta * c[k]) +
      (1 - eta) * south[k] +
      eta * north[k];
    return [blend(0), blend(1)];
  };
  const tangents = (xi: number, eta: number, here = place(xi, eta)): [Point, Point] => {
    const [along, across] = [xi < 0.5 ? STEP : -STEP, eta < 0.5 ? STEP : -STEP];
    return [
      times(minus(place(xi + along, eta), here), 1 / along),
      times(minus(place(xi, eta + across), here), 1 / across),
    ];
  };
  const seeds = Array.from({ length: SEEDS ** 2 }, (_, k) => {
    const from: Point = [(Math.floor(k / SEEDS) + 0.5) / SEEDS, ((k % SEEDS) + 0.5) / SEEDS];
    return { from, at: place(...from) };
  });
  const locate = (x: number, y: number): Point => {
    const target: Point = [x, y];
    let [xi, eta] = seeds.reduce((p, q) => (distance(q.at, target) < distance(p.at, target) ? q : p)).from;
    for (let iteration = 0, moved = 1; iteration < 40 && moved > 1e-8; iteration++) {
      const here = place(xi, eta);
      const [along, across] = tangents(xi, eta, here);
      const [miss, area] = [minus(target, here), cross(along, across)];
      const step = [cross(miss, across) / area, cross(along, miss) / area];
      const damping = Math.min(1, 0.25 / Math.hypot(...step));
      const next: Point = [clamp(xi + damping * step[0], 0, 1), clamp(eta + damping * step[1], 0, 1)];
      moved = distance(next, [xi, eta]);
      [xi, eta] = next;
    }
    return [xi, eta];
  };
  return { place, tangents, locate };
}

/** Whether the map turns over or collapses, as it does at a straight or re-entrant corner or behind a deep bay. */
export function folds({ tangents }: Blending): boolean {
  const areas = Array.from({ length: 21 ** 2 }, (_, k) => cross(...tangents(Math.floor(k / 21) / 20, (k % 21) / 20)));
  const mean = areas.reduce((sum, area) => sum + area, 0) / areas.length;
  return !areas.every((area) => area / mean > 1e-3);
}
