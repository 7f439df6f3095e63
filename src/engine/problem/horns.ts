/** A horn is a corner of the plate that comes to no angle, as between two tangent arcs. */
import { dot } from '../../geometry/plane';
import type { Problem, SegmentCondition } from './problem';
import type { Topology } from './topology';
import { directionFrom } from './wedges';

/** What acts on the two sides of a horn that ends at this vertex, where neither is rigid. Otherwise null. */
export function looseHorn(problem: Problem, topology: Topology, tip: number): SegmentCondition[] | null {
  const [first, ...others] = topology.vertexTriangles[tip];
  const { curved, edges, vertices } = topology.triangles[first];
  if (!curved || others.length > 0) return null;
  const sides = [1, 2].map((turn) => topology.edges[edges[(vertices.indexOf(tip) + turn) % 3]]);
  const conditions = sides.map(({ segment }) => problem.segments[segment]);
  if (conditions.some(({ translation }) => translation === Infinity)) return null;
  const [a, b] = sides.map((side) => directionFrom(problem, topology, tip, side));
  return dot(a, b) > 0.99 ? conditions : null;
}
