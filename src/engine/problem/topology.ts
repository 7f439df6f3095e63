/** The edges and neighbours of a coarse mesh. Coordinates are metres from the centre of the plate. */
import type { CoarseMesh, Domain } from '../../geometry/domain-types';
import type { Point } from '../../model/types';

export interface CoarseEdge {
  from: number;
  to: number;
  length: number;
  triangles: number[];
  /** The segment that it follows from `t0` to `t1`, or −1. */
  segment: number;
  t0: number;
  t1: number;
  curved: boolean;
}

export interface CoarseTriangle {
  vertices: [number, number, number];
  /** Edge i lies opposite vertex i. */
  edges: [number, number, number];
  /** The marked areas that hold it. */
  areas: readonly number[];
  curved: boolean;
}

export interface Topology {
  vertices: Point[];
  edges: CoarseEdge[];
  triangles: CoarseTriangle[];
  vertexEdges: number[][];
  vertexTriangles: number[][];
}

export function buildTopology(domain: Domain, mesh: CoarseMesh): Topology {
  const { size } = domain.frame;
  const count = mesh.vertices.length / 2;
  const vertices = Array.from(
    { length: count },
    (_, v): Point => [mesh.vertices[2 * v] * size, mesh.vertices[2 * v + 1] * size],
  );
  const vertexEdges = vertices.map((): number[] => []);
  const vertexTriangles = vertices.map((): number[] => []);
  const edges: CoarseEdge[] = [];
  const addEdge = (from: number, to: number, segment = -1, t0 = 0, t1 = 0): number => {
    const length = Math.hypot(vertices[to][0] - vertices[from][0], vertices[to][1] - vertices[from][1]);
    const curved = segment >= 0 && !domain.segments[segment].curve.straight;
    vertexEdges[from].push(edges.length);
    vertexEdges[to].push(edges.length);
    return edges.push({ from, to, length, triangles: [], segment, t0, t1, curved }) - 1;
  };
  for (const { from, to, segment, t0, t1 } of mesh.segmentEdges) addEdge(from, to, segment, t0, t1);
  const edgeBetween = (a: number, b: number): number =>
    vertexEdges[a].find((edge) => edges[edge].from === b || edges[edge].to === b) ?? addEdge(a, b);

  const triangles = mesh.triangleAreas.map((areas, t): CoarseTriangle => {
    const [a, b, c] = [mesh.triangles[3 * t], mesh.triangles[3 * t + 1], mesh.triangles[3 * t + 2]];
    const own: CoarseTriangle['edges'] = [edgeBetween(b, c), edgeBetween(c, a), edgeBetween(a, b)];
    for (const edge of own) edges[edge].triangles.push(t);
    for (const vertex of [a, b, c]) vertexTriangles[vertex].push(t);
    return { vertices: [a, b, c], edges: own, areas, curved: own.some((edge) => edges[edge].curved) };
  });
  return { vertices, edges, triangles, vertexEdges, vertexTriangles };
}

/** The area of the straight triangle between the vertices. */
export function chordArea({ vertices }: Topology, triangle: CoarseTriangle): number {
  const [a, b, c] = triangle.vertices.map((vertex) => vertices[vertex]);
  return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

/** Its longest side over its least height. */
export function aspectOf(topology: Topology, triangle: CoarseTriangle): number {
  return (
    Math.max(...triangle.edges.map((edge) => topology.edges[edge].length)) ** 2 / (2 * chordArea(topology, triangle))
  );
}

/** The same mesh with chords in place of some curved edges. */
export function straighten(topology: Topology, chosen: (edge: number) => boolean): Topology {
  const edges = topology.edges.map((edge, e) => (chosen(e) ? { ...edge, curved: false } : edge));
  const triangles = topology.triangles.map((own) => ({ ...own, curved: own.edges.some((e) => edges[e].curved) }));
  return { ...topology, edges, triangles };
}
