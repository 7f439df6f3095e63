/** A fine, even triangulation for drawing: a triangular lattice inside the boundary, joined to it by Delaunay's rule. */
import type { Loop, Point } from '../model/types';
import { buildDomain } from './domain';
import type { Domain } from './domain-types';
import { fromUnit } from './loops';
import { curveLength } from './measures';
import { triangulate } from './meshing/constrained';
import { divideEvenly, type Skeleton, separatedSkeleton } from './meshing/skeleton';
import { NONE } from './meshing/triangulation';
import { boxAround, distance, distanceToChord, mix } from './plane';

export interface DisplayMesh {
  /** x0, y0, x1, y1, … in the model's coordinates. */
  points: Float64Array;
  /** Three points for each triangle, anticlockwise. */
  triangles: Uint32Array;
  /** Rings of points, the outline's first, with the plate on their left. The last point joins the first. */
  boundaries: Uint32Array[];
}

/** The most that a curved edge turns from one point to the next, in radians. */
const SMOOTH_TURN = 0.12;
const ROW_HEIGHT = Math.sqrt(3) / 2;

/** Lattice points keep this many spacings away from the boundary. */
const CLEARANCE = 0.55;
const MOST_BOUNDARY_POINTS = 1e6;

/** The lattice points on the plate, row by row, there and back, so that each is near the one before. */
function lattice({ points, links }: Skeleton, spacing: number): Point[] {
  const height = ROW_HEIGHT * spacing;
  const clearance = CLEARANCE * spacing;
  const shift = (row: number): number => (row & 1) / 2;
  const place = (row: number, column: number): Point => [(column + shift(row)) * spacing, row * height];
  const rowLength = Math.ceil(2 / spacing) + 8;
  const crossings = new Map<number, number[]>();
  const crowded = new Set<number>();
  for (const link of links) {
    const [from, to] = [points[link.from], points[link.to]];
    const { left, right, bottom, top } = boxAround([from, to], clearance);
    for (let row = Math.ceil(bottom / height); row * height <= top; row++) {
      const y = row * height;
      if (from[1] > y !== to[1] > y) {
        if (!crossings.has(row)) crossings.set(row, []);
        crossings.get(row)?.push(mix(from[0], to[0], (y - from[1]) / (to[1] - from[1])));
      }
      for (let column = Math.ceil(left / spacing - shift(row)); (column + shift(row)) * spacing <= right; column++) {
        if (distanceToChord(from, to, place(row, column)) < clearance) crowded.add(row * rowLength + column);
      }
    }
  }
  const inner: Point[] = [];
  for (const [row, xs] of [...crossings].sort((a, b) => a[0] - b[0])) {
    const found: Point[] = [];
    xs.sort((a, b) => a - b);
    for (let i = 0; i < xs.length; i += 2) {
      for (
        let column = Math.ceil(xs[i] / spacing - shift(row));
        (column + shift(row)) * spacing < xs[i + 1];
        column++
      ) {
        if (!crowded.has(row * rowLength + column)) found.push(place(row, column));
      }
    }
    for (const point of row & 1 ? found.reverse() : found) inner.push(point);
  }
  return inner;
}

/** Gives corners the model's own numbers, which the way through unit coordinates has rounded. */
function restoreCorners(points: Float64Array, { frame, nodes, segments }: Domain, loops: Loop[]): void {
  for (const { from, to, boundary } of segments) {
    const loop = boundary && loops[boundary.loop];
    if (loop?.type !== 'path' || !boundary) continue;
    const corner = loop.edges[boundary.edge].from;
    for (const node of [from, to]) {
      if (distance(fromUnit(frame, nodes[node].at), corner) < 1e-12 * frame.size) points.set(corner, 2 * node);
    }
  }
}

/** `resolution` is roughly the number of points wanted. Loops that bound no plate are refused as by `buildDomain`. */
export function displayMesh(outline: Loop, holes: Loop[], resolution: number): DisplayMesh {
  const domain = buildDomain({ outline, holes, edgeKey: ({ edge }) => `${edge}`, points: [], lines: [], areas: [] });
  // The spacing h solves resolution = area / (h² ROW_HEIGHT) + perimeter / 2h.
  const count = Math.max(resolution, 16);
  const quarter = domain.segments.reduce((sum, { curve }) => sum + curveLength(curve), 0) / 4;
  const spacing = (quarter + Math.sqrt(quarter ** 2 + (count * domain.area) / ROW_HEIGHT)) / count;
  const divisions = domain.segments.map(({ curve }) => divideEvenly(curve, spacing, SMOOTH_TURN));
  const skeleton = separatedSkeleton(domain, divisions, MOST_BOUNDARY_POINTS);
  const inner = lattice(skeleton, spacing);
  const mesh = triangulate(domain, skeleton, inner);

  const points = new Float64Array(2 * (skeleton.points.length + inner.length));
  const { centre, size } = domain.frame;
  for (let i = 0; i < points.length; i++) points[i] = centre[i & 1] + size * mesh.points[i >> 1][i & 1];
  restoreCorners(points, domain, [outline, ...holes]);

  const triangles = new Uint32Array(mesh.origin.length);
  let filled = 0;
  for (let triangle = 0; triangle < mesh.face.length; triangle++) {
    if (mesh.face[triangle] !== NONE) for (let k = 0; k < 3; k++) triangles[filled++] = mesh.origin[3 * triangle + k];
  }
  const rings: number[][] = [[], ...holes.map(() => [])];
  for (const { from, segment } of skeleton.links) rings[domain.segments[segment].boundary?.loop ?? 0].push(from);
  return { points, triangles: triangles.slice(0, filled), boundaries: rings.map((ring) => Uint32Array.from(ring)) };
}
