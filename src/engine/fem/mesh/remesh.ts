/** Bisection cuts along chords, which in a narrow curved part can graze or cross the edges. The mesher then starts again. */
import type { Domain } from '../../../geometry/domain-types';
import { meshDomain } from '../../../geometry/mesh';
import { leastJacobian, sampleBulge } from '../../../geometry/meshing/jacobian';
import { distance, times } from '../../../geometry/plane';
import { indexPoints } from '../../../geometry/point-index';
import type { Point } from '../../../model/types';
import { buildTopology, type CoarseTriangle, chordArea, type Topology } from '../../problem/topology';
import type { Bisected } from './bisect';

/** Against the straight triangle's. The mesher keeps twice this. */
const LEAST_JACOBIAN = 0.16;

/** A size that lets the mesher keep a triangle, against its longest side. */
const KEPT_SIZE = 0.85;

/** The tip of a horn, between two segments, is pinched by nature and left out. */
function isPinched(domain: Domain, topology: Topology, triangle: CoarseTriangle): boolean {
  const edges = triangle.edges.map((edge) => topology.edges[edge]);
  if (!triangle.curved || edges.filter(({ segment }) => segment >= 0).length > 1) return false;
  const corners = triangle.vertices.map((vertex) => times(topology.vertices[vertex], 1 / domain.frame.size));
  const sides = edges
    .filter(({ curved }) => curved)
    .map(({ from, to, segment, t0, t1 }) => ({
      from: triangle.vertices.indexOf(from),
      to: triangle.vertices.indexOf(to),
      bulge: sampleBulge(domain.segments[segment].curve, t0, t1),
    }));
  return leastJacobian(corners, sides, []) < LEAST_JACOBIAN;
}

export function isSound(domain: Domain, topology: Topology): boolean {
  return topology.triangles.every((own) => chordArea(topology, own) > 0 && !isPinched(domain, topology, own));
}

/** In unit coordinates. */
function measure({ frame }: Domain, { triangles, vertices, edges }: Topology): { at: Point; size: number }[] {
  return triangles.map((triangle) => {
    const [a, b, c] = triangle.vertices.map((vertex) => vertices[vertex]);
    return {
      at: times([a[0] + b[0] + c[0], a[1] + b[1] + c[1]], 1 / (3 * frame.size)),
      size: (KEPT_SIZE * Math.max(...triangle.edges.map((edge) => edges[edge].length))) / frame.size,
    };
  });
}

/** A new mesh that is everywhere about as fine as a bisected one. Only the domain's nodes keep their numbers. */
export function remesh(domain: Domain, bisected: Bisected): Bisected {
  const sources = measure(domain, bisected.topology);
  const size = sources.reduce((largest, source) => Math.max(largest, source.size), 0);
  const topology = buildTopology(domain, meshDomain(domain, { size, sources }));
  const pointsNear = indexPoints(sources.map(({ at }) => at));
  const nearest = (at: Point, reach: number): number => {
    const near = pointsNear({ left: at[0], right: at[0], bottom: at[1], top: at[1] }, reach);
    if (near.length === 0) return nearest(at, 2 * reach);
    return near.reduce((a, b) => (distance(sources[b].at, at) < distance(sources[a].at, at) ? b : a));
  };
  return { topology, parents: measure(domain, topology).map(({ at, size }) => bisected.parents[nearest(at, size)]) };
}
