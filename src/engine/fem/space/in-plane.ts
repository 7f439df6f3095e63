/** Edges that hold the in-plane displacement, wholly or in one direction. A curved edge holds it at its Lobatto points. */
import type { Point } from '../../../model/types';
import { gaussLobatto } from '../../../numerics/quadrature';
import type { Problem } from '../../problem/problem';
import { ANGLE_SNAP, directionFrom } from '../../problem/wedges';
import type { Weighted } from '../element/layout';
import { edgeInterpolation } from '../mesh/coarse-map';
import type { FineEdge, FineMesh } from '../mesh/fine-mesh';
import { edgeFunctions } from '../reference/shape-functions';
import type { FunctionTable } from './functions';

const AXES = ['u', 'v'] as const;

function tangentAt({ elements }: FineMesh, { element, side, bulge, degree }: FineEdge, s: number): Point {
  const [a, b, c, d] = elements[element].jacobian;
  const tangent: Point = side === 0 ? [a, c] : side === 1 ? [b, d] : [b - a, d - c];
  const step = 1e-5;
  for (const sign of bulge ? [-1, 1] : []) {
    const values = edgeFunctions(degree, 1 - s - sign * step, s + sign * step);
    bulge?.forEach((entry, k) => {
      tangent[k % 2] += (sign * entry * values[k >> 1]) / (2 * step);
    });
  }
  const length = Math.hypot(...tangent);
  return [tangent[0] / length, tangent[1] / length];
}

function freeDirection({ segments }: Problem, segment: number, [x, y]: Point): Point | null {
  const held = segments[segment].inPlane;
  return held === 'normal' ? [x, y] : held === 'tangential' ? [y, -x] : null;
}

/** At a node of the domain the exact curves say whether the edges leave a direction free. */
function directionAtNode(problem: Problem, { plan: { topology } }: FineMesh, node: number): Point | null {
  const directions = topology.vertexEdges[node]
    .map((edge) => topology.edges[edge])
    .filter(({ segment }) => segment >= 0 && problem.segments[segment].inPlane !== 'free')
    .map((edge) => freeDirection(problem, edge.segment, directionFrom(problem, topology, node, edge)));
  const [first] = directions;
  return directions.every((other) => first && other && Math.abs(first[0] * other[1] - first[1] * other[0]) < ANGLE_SNAP)
    ? first
    : null;
}

export function holdInPlane(problem: Problem, mesh: FineMesh, table: FunctionTable): void {
  /** Makes the displacement of a pair of functions one unknown times `direction`, or nothing. */
  const slide = (direction: Point | null): Weighted[][] => {
    const index = direction ? table.addUnknown() : -1;
    return AXES.map((_, axis) => (direction ? [{ index, weight: direction[axis] }] : []));
  };
  const atVertices = new Map<number, Weighted[][]>();

  mesh.edges.forEach((edge, index) => {
    if (edge.segment < 0 || problem.segments[edge.segment].inPlane === 'free') return;
    const along = (s: number): Point | null => freeDirection(problem, edge.segment, tangentAt(mesh, edge, s));
    const [start, end] = [edge.from, edge.to].map((vertex, s) => {
      const terms =
        atVertices.get(vertex) ??
        slide(vertex < problem.domain.nodes.length ? directionAtNode(problem, mesh, vertex) : along(s));
      atVertices.set(vertex, terms);
      for (const [axis, field] of AXES.entries()) table.tie(table.vertex(vertex, field), terms[axis]);
      return terms;
    });
    const inner = Array.from(gaussLobatto(edge.degree + 1).points.subarray(1, edge.degree));
    const values = inner.map((s) => slide(along(s)));
    const scaled = (terms: Weighted[], scale: number): Weighted[] =>
      terms.map(({ index, weight }) => ({ index, weight: weight * scale }));
    AXES.forEach((field, axis) => {
      table.edge(index, field).forEach((f, k) => {
        const row = edgeInterpolation(edge.degree)[k];
        const share = (of: (s: number) => number): number => inner.reduce((sum, s, i) => sum - row[i] * of(s), 0);
        const interpolated = (): Weighted[] => [
          ...values.flatMap((terms, i) => scaled(terms[axis], row[i])),
          ...scaled(
            start[axis],
            share((s) => 1 - s),
          ),
          ...scaled(
            end[axis],
            share((s) => s),
          ),
        ];
        table.tie(f, edge.bulge ? interpolated() : values[k][axis]);
      });
    });
  });
}
