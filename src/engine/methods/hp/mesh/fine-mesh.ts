/** The elements of one pass, with their degrees and shapes. Coordinates are metres from the centre of the plate. */
import type { Domain } from '../../../../geometry/domain-types';
import type { Point } from '../../../../model/types';
import { curvedShape, type ElementShape } from '../element/shape';
import { EDGE_VERTICES } from '../element/shape-functions';
import { between, CoarseMap, coarseBulge, fitBulge, nearestCorner } from './coarse-map';
import type { Ladders } from './ladders';
import { type Piece, subdivide } from './subdivide';
import type { Topology } from './topology';

/** The degree of every cell. */
export interface Plan {
  topology: Topology;
  ladders: Ladders;
  /** For each coarse triangle. */
  cores: number[];
  /** For each node of the domain, its layers from the outermost to the tip; none where it is not graded. */
  layers: number[][];
}

export interface FineEdge {
  /** from < to */
  from: number;
  to: number;
  /** The lower and the higher of the degrees on its two sides. */
  degree: number;
  highestDegree: number;
  /** Of the chord. */
  length: number;
  /** The domain's segment that it lies on, or −1. */
  segment: number;
  /** One element that has it, and as which of its edges. */
  element: number;
  side: number;
  bulge: Float64Array | null;
}

export interface Element extends Piece, ElementShape {
  edges: number[];
}

export interface FineMesh {
  plan: Plan;
  maps: CoarseMap[];
  vertices: Point[];
  edges: FineEdge[];
  /** Those of one coarse triangle follow each other. */
  elements: Element[];
}

/** An edge that departs from its chord by less than both these shares, of itself and of the plate, is straight. */
const STRAIGHT = { ofEdge: 1e-5, ofPlate: 1e-9 };

function pieceDegree(
  { topology, ladders, cores, layers }: Plan,
  { vertex, layer, triangle }: Piece,
  map: CoarseMap,
): number {
  if (vertex < 0) return cores[triangle];
  const degree = layers[vertex][layer - 1];
  if (degree >= map.degree || !topology.triangles[triangle].edges.some(ladders.layered)) return degree;
  // A strip is too thin to survive any change to its curves.
  return layer <= (ladders.stripRungs(vertex)[1] ?? 0) ? map.degree : degree;
}

export function buildFineMesh(domain: Domain, plan: Plan): FineMesh {
  const { topology, ladders, cores, layers } = plan;
  const bulges = topology.edges.map((edge) =>
    edge.curved ? coarseBulge(domain, edge, Math.min(...edge.triangles.map((t) => cores[t]))) : null,
  );
  const maps = topology.triangles.map((triangle) => new CoarseMap(topology, triangle, bulges));
  const { vertexCount, pieces } = subdivide(topology, ladders, (vertex) => layers[vertex]?.length ?? 0);
  const vertices = new Array<Point>(vertexCount);
  const edges: FineEdge[] = [];
  const edgesFrom = Array.from({ length: vertexCount }, (): number[] => []);

  const elements = pieces.map((piece, index): Element => {
    const { nodes, triangle, vertex, layer } = piece;
    const map = maps[triangle];
    const degree = pieceDegree(plan, piece, map);
    const apex = nearestCorner(nodes[0].at);
    const corners = nodes.map(({ at }) => map.relative(at, apex));
    nodes.forEach(({ id }, i) => {
      vertices[id] ??= [map.corners[apex][0] + corners[i][0], map.corners[apex][1] + corners[i][1]];
    });
    const own = EDGE_VERTICES.map(([a, b], side) => {
      const [from, to] = [nodes[a].id, nodes[b].id];
      const known = edgesFrom[from].find((edge) => edges[edge].to === to);
      if (known !== undefined) {
        edges[known].degree = Math.min(edges[known].degree, degree);
        edges[known].highestDegree = Math.max(edges[known].highestDegree, degree);
        return known;
      }
      const coarse = topology.triangles[triangle].edges.find((_, i) => nodes[a].at[i] === 0 && nodes[b].at[i] === 0);
      const segment = coarse === undefined ? -1 : topology.edges[coarse].segment;
      const length = Math.hypot(corners[b][0] - corners[a][0], corners[b][1] - corners[a][1]);
      edgesFrom[from].push(edges.length);
      return (
        edges.push({ from, to, degree, highestDegree: degree, length, segment, element: index, side, bulge: null }) - 1
      );
    });
    const [[x0, y0], [x1, y1], [x2, y2]] = corners;
    const jacobian: ElementShape['jacobian'] = [x1 - x0, x2 - x0, y1 - y0, y2 - y0];
    return {
      nodes,
      triangle,
      vertex,
      layer,
      degree,
      edges: own,
      origin: vertices[nodes[0].id],
      jacobian,
      curved: null,
    };
  });

  for (const edge of edges) {
    const { nodes, triangle } = elements[edge.element];
    if (maps[triangle].degree === 1) continue;
    const [from, to] = EDGE_VERTICES[edge.side].map((vertex) => nodes[vertex].at);
    const bulge = fitBulge(edge.degree, (s) => maps[triangle].offset(between(from, to, s)));
    const limit = Math.min(STRAIGHT.ofEdge * edge.length, STRAIGHT.ofPlate * domain.frame.size);
    if (bulge.some((entry) => Math.abs(entry) > limit)) edge.bulge = bulge;
  }
  for (const element of elements) {
    if (!element.edges.some((edge) => edges[edge].bulge)) continue;
    const sides = element.edges.map((edge) => edges[edge].bulge);
    const whole = element.nodes.every(({ id }) => id < topology.vertices.length);
    const corners = element.nodes.map(({ at }) => at);
    element.curved = curvedShape(element, sides, whole ? null : { map: maps[element.triangle], corners });
  }
  return { plan, maps, vertices, edges, elements };
}
