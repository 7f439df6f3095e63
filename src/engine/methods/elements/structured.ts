/** A mapped grid on a four-sided plate (Gordon and Hall 1973), with its lines moved onto whatever is marked there. */
import type { Curve, Domain, SegmentEdge } from '../../../geometry/domain-types';
import { closestOnCurve, framedCurves, fromUnit, loopArea, loopContains } from '../../../geometry/loops';
import { cross, distance, meanOf, minus, mix } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Problem } from '../../problem/problem';
import type { Cells, MeshRequest } from './mesh-types';

type Patch = (u: number, v: number) => Point;

/** In unit coordinates, and in the patch's parameters. */
const SAME = 2e-6;

function blend([south, east, north, west]: Curve[]): Patch {
  const [a, b, c, d] = [south, east, north, west].map((curve) => curve.point(0));
  return (u, v) => {
    const [s, e, n, w] = [south.point(u), east.point(v), north.point(1 - u), west.point(1 - v)];
    const part = (k: number): number =>
      mix(s[k], n[k], v) + mix(w[k], e[k], u) - mix(mix(a[k], b[k], u), mix(d[k], c[k], u), v);
    return [part(0), part(1)];
  };
}

function invert(patch: Patch, target: Point): Point {
  let [u, v] = [0.5, 0.5];
  for (let iteration = 0; iteration < 30; iteration++) {
    const at = patch(u, v);
    const miss = minus(target, at);
    if (Math.hypot(...miss) < 1e-13) break;
    const [du, dv] = [u > 0.5 ? -1e-7 : 1e-7, v > 0.5 ? -1e-7 : 1e-7];
    const [byU, byV] = [minus(patch(u + du, v), at), minus(patch(u, v + dv), at)];
    const area = cross(byU, byV);
    if (area === 0) break;
    u = Math.min(1, Math.max(0, u + (du * cross(miss, byV)) / area));
    v = Math.min(1, Math.max(0, v + (dv * cross(byU, miss)) / area));
  }
  return [u, v];
}

/** Lines from 0 to 1 through every mark, spaced evenly between marks. Null if that would leave slivers. */
function gridLines(count: number, marks: number[]): number[] | null {
  const lines = [0];
  for (const mark of [...marks.filter((t) => t < 1 - SAME).sort((a, b) => a - b), 1]) {
    const last = lines[lines.length - 1];
    if (mark - last < SAME) continue;
    if ((mark - last) * count < 0.1) return null;
    const parts = Math.max(1, Math.round(mark * count) - Math.round(last * count));
    for (let k = 1; k <= parts; k++) lines.push(mix(last, mark, k / parts));
  }
  return lines.length > 2 * count + 4 ? null : lines;
}

/** Walks along each segment from node to node. Null if the grid does not follow them all. */
function traceSegments(
  domain: Domain,
  points: Point[],
  cells: number[][],
  domainNodes: number[],
): SegmentEdge[] | null {
  const neighbours = points.map((): number[] => []);
  for (const cell of cells) {
    cell.forEach((node, k) => {
      neighbours[node].push(cell[(k + 1) % cell.length], cell[(k + cell.length - 1) % cell.length]);
    });
  }
  const links: SegmentEdge[] = [];
  for (const [segment, { curve, from: first, to: last }] of domain.segments.entries()) {
    for (let from = domainNodes[first], t0 = 0; from !== domainNodes[last]; ) {
      const [next] = [...new Set(neighbours[from])]
        .map((to) => ({ to, ...closestOnCurve(curve, points[to]) }))
        .filter(({ t, distance: gap }) => gap < 2 * SAME && t > t0 + 1e-9)
        .sort((a, b) => a.t - b.t);
      if (!next) return null;
      links.push({ from, to: next.to, segment, t0, t1: next.t });
      [from, t0] = [next.to, next.t];
    }
  }
  return links;
}

/** Null where the plate has no such grid: it is not four-sided, the grid folds, or a mark runs across the cells. */
export function structuredCells({ model, domain, areas }: Problem, request: MeshRequest): Cells | null {
  const { outline, holes = [] } = model;
  if (outline.type !== 'path' || outline.edges.length !== 4 || holes.length > 0) return null;
  const patch = blend(framedCurves(outline, domain.frame));
  const marks = domain.nodes.map(({ at }) => invert(patch, at));
  const counts = [request.divisions].flat();
  const [us, vs] = [0, 1].map((k) =>
    gridLines(
      counts[k] ?? counts[0],
      marks.map((mark) => mark[k]),
    ),
  );
  if (!us || !vs) return null;
  const points = vs.flatMap((v) => us.map((u) => patch(u, v)));
  const nearest = (lines: number[], t: number): number => lines.findIndex((line) => Math.abs(line - t) <= SAME);
  const domainNodes = marks.map(([u, v]) => nearest(vs, v) * us.length + nearest(us, u));
  if (domainNodes.some((node, k) => !(points[node] && distance(points[node], domain.nodes[k].at) < 4 * SAME)))
    return null;

  const { shape, diagonals = 'alternating' } = request;
  const clockwise = loopArea(outline) < 0;
  const cells: number[][] = [];
  for (let j = 0; j + 1 < vs.length; j++) {
    for (let i = 0; i + 1 < us.length; i++) {
      const a = j * us.length + i;
      const [b, c, d] = [a + 1, a + 1 + us.length, a + us.length];
      if (shape === 'quadrilaterals') cells.push([a, b, c, d]);
      else if (diagonals === 'rising' || (diagonals === 'alternating' && (i + j) % 2 === 0))
        cells.push([a, b, c], [a, c, d]);
      else cells.push([a, b, d], [b, c, d]);
    }
  }
  if (clockwise) for (const cell of cells) cell.reverse();
  const isSound = (cell: number[]): boolean =>
    cell.every((node, k) => {
      const [ahead, behind] = [1, cell.length - 1].map((step) =>
        minus(points[cell[(k + step) % cell.length]], points[node]),
      );
      return cross(ahead, behind) > 0.02 * Math.hypot(...ahead) * Math.hypot(...behind);
    });
  const links = cells.every(isSound) && traceSegments(domain, points, cells, domainNodes);
  if (!links) return null;

  if (areas.some(({ kind }) => kind === 'head')) return null;
  const areasOf = (cell: number[]): number[] => {
    const centre = fromUnit(domain.frame, meanOf(cell.map((node) => points[node])));
    return areas.flatMap(({ loop }, area) => (loopContains(loop, centre) ? [area] : []));
  };
  return { points, cells, areas: cells.map(areasOf), links, domainNodes };
}
