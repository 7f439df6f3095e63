/**
 * Halves chosen edges, and by longest-edge bisection (Rivara 1984) just enough others for the triangles to conform.
 * A needle is cut straight across instead: bisecting it would leave a flat, obtuse triangle, whose slope can grow almost
 * without strain and so gives false modes.
 */
import type { CoarseMesh, Domain, SegmentEdge } from '../../../geometry/domain-types';
import { buildTopology, straighten, type Topology } from '../../problem/topology';

export interface Bisected {
  topology: Topology;
  /** The old triangle that each new one is part of. */
  parents: number[];
}

/** A needle's shortest side is under this share of its longest. */
const NEEDLE = 0.15;

export function bisectEdges(domain: Domain, { vertices, edges, triangles }: Topology, chosen: number[]): Bisected {
  const lengths = triangles.map((triangle) => triangle.edges.map((edge) => edges[edge].length));
  const longestSide = (t: number): number => lengths[t].indexOf(Math.max(...lengths[t]));
  const needleBase = (t: number): number => lengths[t].findIndex((own) => own < NEEDLE * Math.max(...lengths[t]));
  const points = vertices.flatMap(([x, y]) => [x / domain.frame.size, y / domain.frame.size]);
  const middles = new Map<number, number>();
  const pending = [...chosen];
  for (const edge of pending) {
    if (middles.has(edge)) continue;
    const { from, to, curved, segment, t0, t1 } = edges[edge];
    middles.set(edge, points.length / 2);
    points.push(
      ...(curved
        ? domain.segments[segment].curve.point((t0 + t1) / 2)
        : [0, 1].map((axis) => (points[2 * from + axis] + points[2 * to + axis]) / 2)),
    );
    for (const t of edges[edge].triangles) {
      const [sides, base] = [triangles[t].edges, needleBase(t)];
      if (base < 0) pending.push(sides[longestSide(t)]);
      else if (sides[base] !== edge) pending.push(sides[(base + 1) % 3], sides[(base + 2) % 3]);
    }
  }

  const parts = edges.map(({ from, to, segment, t0, t1 }, edge): SegmentEdge[] => {
    const [middle, t] = [middles.get(edge), (t0 + t1) / 2];
    if (segment < 0) return [];
    if (middle === undefined) return [{ from, to, segment, t0, t1 }];
    return [
      { from, to: middle, segment, t0, t1: t },
      { from: middle, to, segment, t0: t, t1 },
    ];
  });

  const halves = (apex: number, from: number, to: number, middle: number | undefined): number[][] =>
    middle === undefined
      ? [[apex, from, to]]
      : [
          [middle, apex, from],
          [middle, to, apex],
        ];
  const children = triangles.map((triangle, t) => {
    const base = needleBase(t);
    const order = [0, 1, 2].map((i) => ((base < 0 ? longestSide(t) : base) + i) % 3);
    const [a, b, c] = order.map((i) => triangle.vertices[i]);
    const [onBc, onCa, onAb] = order.map((i) => middles.get(triangle.edges[i]));
    if (base >= 0 && onAb !== undefined && onCa !== undefined) {
      const tip = [a, onAb, onCa];
      if (onBc === undefined) return [tip, [onAb, b, c], [onAb, c, onCa]];
      return [tip, [onAb, b, onBc], [onCa, onBc, c], [onAb, onBc, onCa]];
    }
    return onBc === undefined ? [[a, b, c]] : [...halves(onBc, a, b, onAb), ...halves(onBc, c, a, onCa)];
  });
  const parents = children.flatMap((own, t) => own.map(() => t));
  const mesh: CoarseMesh = {
    vertices: Float64Array.from(points),
    triangles: Int32Array.from(children.flat(2)),
    segmentEdges: parts.flat(),
    triangleAreas: parents.map((t) => triangles[t].areas),
  };
  // The edges on segments are numbered first, in their order.
  const chords = parts.flatMap((own, edge) => own.map(() => !edges[edge].curved));
  return { topology: straighten(buildTopology(domain, mesh), (edge) => chords[edge]), parents };
}
