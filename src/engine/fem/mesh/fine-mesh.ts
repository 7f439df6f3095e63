/** The elements of one pass, with their degrees and shapes. Coordinates are metres from the centre of the plate. */

import type { Domain } from '../../../geometry/domain-types';
import type { Point } from '../../../model/types';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { Topology } from '../../problem/topology';
import type { Points } from '../../solution';
import { EDGE_VERTICES } from '../reference/shape-functions';
import { type Barycentric, between, CoarseMap, coarseBulge, fitBulge, nearestCorner } from './coarse-map';
import type { Ladders } from './ladders';
import { curvedShape, type ElementShape } from './shape';
import { type Piece, subdivide } from './subdivide';

/** The membrane forces at some points: a list for each solution, of which the last serves any further ones. */
export type Tension = (points: Points) => Vector3[][];

/** The degree of every cell. */
export interface Plan {
  topology: Topology;
  ladders: Ladders;
  /** The forces that the ladders were made for. */
  tension: Tension | null;
  /** For each coarse triangle. */
  cores: number[];
  /** For each vertex, or at least each node of the domain, its layers from the outermost to the tip; none where it is not graded. */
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
  return layer <= (ladders.stripRungs(vertex).at(-1) ?? 0) ? map.degree : degree;
}

/** The domain's segment along which two points of a coarse triangle lie, or −1. */
function segmentUnder({ triangles, edges }: Topology, triangle: number, a: Barycentric, b: Barycentric): number {
  for (let i = 0; i < 3; i++) if (a[i] === 0 && b[i] === 0) return edges[triangles[triangle].edges[i]].segment;
  return -1;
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
  const edgeNumbers = new Map<number, number>();

  const elements = pieces.map((piece, index): Element => {
    const { nodes, triangle, vertex, layer } = piece;
    const map = maps[triangle];
    const degree = pieceDegree(plan, piece, map);
    const apex = nearestCorner(nodes[0].at);
    const corners = nodes.map(({ at }) => map.relative(at, apex));
    const own: number[] = [];
    for (let side = 0; side < 3; side++) {
      vertices[nodes[side].id] ??= [map.corners[apex][0] + corners[side][0], map.corners[apex][1] + corners[side][1]];
      const a = EDGE_VERTICES[side][0];
      const b = EDGE_VERTICES[side][1];
      const key = nodes[a].id * vertexCount + nodes[b].id;
      const known = edgeNumbers.get(key);
      own.push(known ?? edges.length);
      if (known !== undefined) {
        edges[known].degree = Math.min(edges[known].degree, degree);
        edges[known].highestDegree = Math.max(edges[known].highestDegree, degree);
        continue;
      }
      edgeNumbers.set(key, edges.length);
      const segment = segmentUnder(topology, triangle, nodes[a].at, nodes[b].at);
      const length = Math.sqrt((corners[b][0] - corners[a][0]) ** 2 + (corners[b][1] - corners[a][1]) ** 2);
      edges.push({
        from: nodes[a].id,
        to: nodes[b].id,
        degree,
        highestDegree: degree,
        length,
        segment,
        element: index,
        side,
        bulge: null,
      });
    }
    const span = (vertex: number, axis: number): number => corners[vertex][axis] - corners[0][axis];
    const jacobian: ElementShape['jacobian'] = [span(1, 0), span(2, 0), span(1, 1), span(2, 1)];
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
