/**
 * The continuous hierarchical basis of the deflection (Schöberl and Zaglmayr 2005), in the order
 * 3 vertex functions, p − 1 functions for each edge, bubbles.
 */
import { scaledJacobi, triangleModes } from '../../../numerics/polynomials';

/** The vertices of each edge. Vertices are sorted by their global numbers, so neighbours agree on an edge's direction. */
export const EDGE_VERTICES = [
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

/** (ξ, η) of the vertices; the barycentric coordinates are (1 − ξ − η, ξ, η). */
export const REFERENCE_VERTICES = [
  [0, 0],
  [1, 0],
  [0, 1],
] as const;

/** +1 where an edge's direction turned clockwise points out of the reference triangle. */
export const EDGE_TURNS = [1, -1, 1] as const;

export const firstEdgeFunction = (degree: number, edge: number): number => 3 + edge * (degree - 1);
export const firstBubble = (degree: number): number => 3 * degree;

/** (ξ, η) at the share `s` of the way along an edge. */
export function edgePoint(edge: number, s: number): [number, number] {
  return edge === 0 ? [s, 0] : edge === 1 ? [0, s] : [1 - s, s];
}

const across = new Float64Array(64);
const upward = new Float64Array(64);

/** λₐ λ_b P_k^(1,1)(λ_b − λₐ) in homogeneous form, for the degrees 2 … `degree`. The array is reused by the next call. */
export function edgeFunctions(degree: number, a: number, b: number): Float64Array {
  scaledJacobi(1, 1, degree - 2, b - a, a + b, across);
  for (let k = 0; k < degree - 1; k++) across[k] *= a * b;
  return across;
}

/** The bubbles are orthogonal to each other, and only the first is sure to have a mean. */
export function shapeFunctions(degree: number, xi: number, eta: number): Float64Array {
  const lambda = [1 - xi - eta, xi, eta];
  const values = new Float64Array(triangleModes(degree));
  values.set(lambda);
  EDGE_VERTICES.forEach(([a, b], edge) => {
    values.set(edgeFunctions(degree, lambda[a], lambda[b]).subarray(0, degree - 1), firstEdgeFunction(degree, edge));
  });
  const bubble = lambda[0] * xi * eta;
  let next = firstBubble(degree);
  scaledJacobi(2, 2, degree - 3, xi - lambda[0], 1 - eta, across);
  for (let i = 0; i <= degree - 3; i++) {
    scaledJacobi(2 * i + 5, 2, degree - 3 - i, 2 * eta - 1, 1, upward);
    for (let j = 0; j <= degree - 3 - i; j++) values[next++] = bubble * across[i] * upward[j];
  }
  return values;
}
