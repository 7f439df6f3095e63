/** Quarters chosen triangles by longest-edge bisection (Rivara 1984), and splits their neighbours just enough to conform. */
import type { CoarseMesh, Domain, SegmentEdge } from '../../../../geometry/domain-types';
import { buildTopology, type Topology } from './topology';

export interface Bisected {
  topology: Topology;
  /** The old triangle that each new one is part of. */
  parents: number[];
}

export function quarterTriangles(domain: Domain, { vertices, edges, triangles }: Topology, chosen: number[]): Bisected {
  const longestSide = (t: number): number => {
    const lengths = triangles[t].edges.map((edge) => edges[edge].length);
    return lengths.indexOf(Math.max(...lengths));
  };
  const points = vertices.flatMap(([x, y]) => [x / domain.frame.size, y / domain.frame.size]);
  const middles = new Map<number, number>();
  const pending = chosen.flatMap((t) => triangles[t].edges);
  for (const edge of pending) {
    if (middles.has(edge)) continue;
    const { from, to, curved, segment, t0, t1 } = edges[edge];
    middles.set(edge, points.length / 2);
    points.push(
      ...(curved
        ? domain.segments[segment].curve.point((t0 + t1) / 2)
        : [0, 1].map((axis) => (points[2 * from + axis] + points[2 * to + axis]) / 2)),
    );
    for (const t of edges[edge].triangles) pending.push(triangles[t].edges[longestSide(t)]);
  }

  const segmentEdges = edges.flatMap(({ from, to, segment, t0, t1 }, edge): SegmentEdge[] => {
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
    const order = [0, 1, 2].map((i) => (longestSide(t) + i) % 3);
    const [a, b, c] = order.map((i) => triangle.vertices[i]);
    const [onBc, onCa, onAb] = order.map((i) => middles.get(triangle.edges[i]));
    return onBc === undefined ? [[a, b, c]] : [...halves(onBc, a, b, onAb), ...halves(onBc, c, a, onCa)];
  });
  const parents = children.flatMap((own, t) => own.map(() => t));
  const mesh: CoarseMesh = {
    vertices: Float64Array.from(points),
    triangles: Int32Array.from(children.flat(2)),
    segmentEdges,
    triangleAreas: parents.map((t) => triangles[t].areas),
  };
  return { topology: buildTopology(domain, mesh), parents };
}
