/** Cuts a display mesh along the borders at which fields jump, so that contours show a step there and not a saw. */
import { minIndex } from 'd3-array';
import type { DisplayMesh } from '../../geometry/display-mesh';
import { flattenLoop } from '../../geometry/loops';
import { boxAround, boxHolds, cross, distance, minus } from '../../geometry/plane';
import type { Model, Point } from '../../model/types';
import { columnsOf, isUnderHead, rimOf } from './heads';
import { between } from './plan';

/** Against the plate's size: how closely a curved border is followed, and how far a vertex steps off one. */
const FLATNESS = 2e-6;
const STEP_ASIDE = 2e-5;
/** Against the length of the side that is cut: how far its two new vertices lie from the border. */
const GAP = 4e-3;
const HALVINGS = 14;

interface Area {
  holds(point: Point): boolean;
  /** Points just inside that need a vertex, or else the mesh would cut a corner or miss the area altogether. */
  anchors: Point[];
}

interface Draft {
  points: Point[];
  triangles: number[][];
  boundaries: number[][];
}

function encloses(polygon: Point[], [x, y]: Point): boolean {
  let inside = false;
  polygon.forEach(([ax, ay], i) => {
    const [bx, by] = polygon[(i + 1) % polygon.length];
    if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) inside = !inside;
  });
  return inside;
}

function areasOf(model: Model, size: number): Area[] {
  const regions = (model.regions ?? []).flatMap(({ loop, section }): Area[] => {
    if (!section) return [];
    const polygon = flattenLoop(loop, FLATNESS * size);
    const box = boxAround(polygon);
    const centre: Point = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
    const anchors = loop.type === 'path' ? loop.edges.map(({ from }) => between(from, centre, GAP)) : [];
    return [{ holds: (point) => boxHolds(box, point) && encloses(polygon, point), anchors }];
  });
  const heads = columnsOf(model).map((column): Area => {
    const box = boxAround(rimOf(column));
    return { holds: (point) => boxHolds(box, point) && isUnderHead([column], point), anchors: [column.at] };
  });
  return [...regions, ...heads];
}

/** Draws the nearest vertex onto each anchor, unless it is `fixed` or a triangle would turn over. */
function snap({ points, triangles }: Draft, anchors: Point[], fixed: Set<number>): void {
  const around = points.map((): number[][] => []);
  for (const triangle of triangles) for (const vertex of triangle) around[vertex].push(triangle);
  const upright = ([a, b, c]: number[]): boolean => cross(minus(points[b], points[a]), minus(points[c], points[a])) > 0;
  for (const anchor of anchors) {
    const nearest = minIndex(points, (at) => distance(at, anchor));
    if (fixed.has(nearest)) continue;
    const before = points[nearest];
    points[nearest] = anchor;
    if (around[nearest].every(upright)) fixed.add(nearest);
    else points[nearest] = before;
  }
}

function cut(draft: Draft, { holds }: Area): void {
  const { points, triangles } = draft;
  const inside = points.map(holds);
  const pairs = new Map<number, number>();
  /** The two new vertices on a side that crosses the border, in order from `from`. */
  function crossing(from: number, to: number): number[] {
    if (!inside[from]) return crossing(to, from).reverse();
    const key = from * inside.length + to;
    let first = pairs.get(key);
    if (first === undefined) {
      let share = 0.5;
      for (let k = 2; k <= HALVINGS; k++) share += (holds(between(points[from], points[to], share)) ? 1 : -1) / 2 ** k;
      const shares = [Math.max(share - GAP, share / 2), Math.min(share + GAP, (1 + share) / 2)];
      first = points.push(...shares.map((own) => between(points[from], points[to], own))) - 2;
      pairs.set(key, first);
    }
    return [first, first + 1];
  }
  for (let i = triangles.length - 1; i >= 0; i--) {
    const own = triangles[i];
    if (inside[own[0]] === inside[own[1]] && inside[own[1]] === inside[own[2]]) continue;
    const lone = own.findIndex((_, k) => inside[own[(k + 1) % 3]] === inside[own[(k + 2) % 3]]);
    const [a, b, c] = [0, 1, 2].map((k) => own[(lone + k) % 3]);
    const [[nearB, farB], [nearC, farC]] = [crossing(a, b), crossing(a, c)];
    triangles[i] = [a, nearB, nearC];
    triangles.push([nearB, farB, farC], [nearB, farC, nearC], [farB, b, c], [farB, c, farC]);
  }
  draft.boundaries = draft.boundaries.map((ring) =>
    ring.flatMap((vertex, k) => {
      const next = ring[(k + 1) % ring.length];
      return inside[vertex] === inside[next] ? [vertex] : [vertex, ...crossing(vertex, next)];
    }),
  );
}

/** Gives the borders of regions with their own section, and the rims of column heads, a row of vertices on each side. */
export function cutAtBorders(mesh: DisplayMesh, model: Model, size: number): DisplayMesh {
  const areas = areasOf(model, size);
  if (areas.length === 0) return mesh;
  const rim = new Set(mesh.boundaries.flatMap((ring) => [...ring]));
  const draft: Draft = {
    points: Array.from({ length: mesh.points.length / 2 }, (_, i): Point => {
      // A lattice point may lie exactly on a border drawn in round numbers, where it belongs to neither side.
      const aside = rim.has(i) ? 0 : STEP_ASIDE * size;
      return [mesh.points[2 * i] + aside, mesh.points[2 * i + 1] + aside / Math.E];
    }),
    triangles: Array.from({ length: mesh.triangles.length / 3 }, (_, i) => [
      ...mesh.triangles.subarray(3 * i, 3 * i + 3),
    ]),
    boundaries: mesh.boundaries.map((ring) => [...ring]),
  };
  snap(
    draft,
    areas.flatMap(({ anchors }) => anchors),
    rim,
  );
  for (const area of areas) cut(draft, area);
  return {
    points: Float64Array.from(draft.points.flat()),
    triangles: Uint32Array.from(draft.triangles.flat()),
    boundaries: draft.boundaries.map((ring) => Uint32Array.from(ring)),
  };
}
