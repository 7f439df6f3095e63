/**
 * The shape of a coarse triangle: x = Σ λᵢxᵢ plus edge functions that interpolate its curves at Lobatto points.
 * Being a polynomial, it is reproduced exactly by the thin pieces that are cut from it.
 */
import type { Domain } from '../../../geometry/domain-types';
import type { Point } from '../../../model/types';
import { memoise } from '../../../numerics/memoise';
import { gaussLobatto } from '../../../numerics/quadrature';
import type { CoarseEdge, CoarseTriangle, Topology } from '../../problem/topology';
import { edgeFunctions } from '../reference/shape-functions';

export type Barycentric = [number, number, number];

/** Row k takes the values at the inner Lobatto points to the coefficient of edge function k. */
export const edgeInterpolation = memoise((degree: number): number[][] => {
  const { points, weights } = gaussLobatto(degree + 1);
  const inner = Array.from(points.subarray(1, degree));
  const values = inner.map((s) => edgeFunctions(degree, 1 - s, s).slice(0, degree - 1));
  // The edge functions are orthogonal under this rule with the weight 1 / (s (1 − s)).
  return inner.map((_, k) => {
    const row = inner.map((s, i) => (weights[i + 1] * values[i][k]) / (s * (1 - s)));
    const norm = row.reduce((sum, entry, i) => sum + entry * values[i][k], 0);
    return row.map((entry) => entry / norm);
  });
});

/** The edge-function coefficients, x and y in turn, of how far `position` departs from its chord. */
export function fitBulge(degree: number, position: (s: number) => Point): Float64Array {
  const { points } = gaussLobatto(degree + 1);
  const rows = edgeInterpolation(degree);
  const [start, end] = [position(0), position(1)];
  const bulge = new Float64Array(2 * (degree - 1));
  for (let i = 1; i < degree; i++) {
    const s = points[i];
    const at = position(s);
    for (let axis = 0; axis < 2; axis++) {
      const offset = at[axis] - (1 - s) * start[axis] - s * end[axis];
      for (let k = 0; k < degree - 1; k++) bulge[2 * k + axis] += rows[k][i - 1] * offset;
    }
  }
  return bulge;
}

export function coarseBulge(domain: Domain, edge: CoarseEdge, degree: number): Float64Array {
  const { curve } = domain.segments[edge.segment];
  return fitBulge(degree, (s) => curve.point(edge.t0 + s * (edge.t1 - edge.t0))).map(
    (entry) => entry * domain.frame.size,
  );
}

export class CoarseMap {
  readonly corners: Point[];
  /** The highest degree among the curved edges; 1 for a straight triangle. */
  readonly degree: number;
  private readonly sides: { from: number; to: number; bulge: Float64Array }[] = [];

  constructor(topology: Topology, triangle: CoarseTriangle, bulges: (Float64Array | null)[]) {
    this.corners = triangle.vertices.map((vertex) => topology.vertices[vertex]);
    for (const edge of triangle.edges) {
      const bulge = bulges[edge];
      const { from, to } = topology.edges[edge];
      if (bulge) this.sides.push({ from: triangle.vertices.indexOf(from), to: triangle.vertices.indexOf(to), bulge });
    }
    this.degree = Math.max(1, ...this.sides.map(({ bulge }) => bulge.length / 2 + 1));
  }

  /** How far the curved triangle's point lies from the straight one's. */
  offset(at: Barycentric): Point {
    let x = 0;
    let y = 0;
    for (let side = 0; side < this.sides.length; side++) {
      const { from, to, bulge } = this.sides[side];
      const values = edgeFunctions(bulge.length / 2 + 1, at[from], at[to]);
      for (let k = 0; 2 * k < bulge.length; k++) {
        x += values[k] * bulge[2 * k];
        y += values[k] * bulge[2 * k + 1];
      }
    }
    return [x, y];
  }

  /** The position as seen from corner `apex`, which keeps its relative precision however close it is. */
  relative(at: Barycentric, apex: number): Point {
    const i = (apex + 1) % 3;
    const j = (apex + 2) % 3;
    const { corners } = this;
    const position = this.offset(at);
    for (let axis = 0; axis < 2; axis++) {
      position[axis] +=
        at[i] * (corners[i][axis] - corners[apex][axis]) + at[j] * (corners[j][axis] - corners[apex][axis]);
    }
    return position;
  }

  position(at: Barycentric): Point {
    const [x, y] = this.relative(at, 0);
    return [this.corners[0][0] + x, this.corners[0][1] + y];
  }
}

export function nearestCorner(at: Barycentric): number {
  return at[0] >= at[1] && at[0] >= at[2] ? 0 : at[1] >= at[2] ? 1 : 2;
}

export function between(from: Barycentric, to: Barycentric, s: number, rest = 1 - s): Barycentric {
  return [rest * from[0] + s * to[0], rest * from[1] + s * to[1], rest * from[2] + s * to[2]];
}
