/** The plate equation at the inner nodes and two conditions at each edge node, solved together by least squares. */
import { turn } from '../../../geometry/plane';
import { PlateError } from '../../../model/failure';
import type { Point, Symmetric3 } from '../../../model/types';
import { leastSquares } from '../../../numerics/least-squares';
import { rowOf, zeros } from '../../../numerics/matrix';
import { addScaled, largestMagnitude } from '../../../numerics/vectors';
import { type BoundaryEdge, cornerForce, edgeOperators, type Operator, vanishing } from '../common/edge-operators';
import type { Nodes } from './nodes';
import { SMOOTH_JOINT } from './outline';
import { type Stencil, shapeFunctions } from './shape-functions';

const BIHARMONIC = Float64Array.of(...new Array(10).fill(0), 1, 0, 2, 0, 1);

const isFree = ({ condition }: BoundaryEdge): boolean => condition.translation === 0 && condition.rotation === 0;

/** A node and the operators that are prescribed there. */
export interface Station {
  at: Point;
  operators: Operator[];
  value: number;
}

/** `D` has a bending stiffness of 1, and `loads` holds ∇⁴w at each inner node. */
export function stationsOf(
  edges: BoundaryEdge[],
  { inner, onEdges }: Nodes,
  D: Symmetric3,
  loads: number[],
): Station[] {
  const conditions = (edge: BoundaryEdge, t: number): { names: string[]; operators: Operator[]; normal: Point } => {
    const { normal, curvature } = edge.sample(t);
    const [names, operators] = [vanishing(edge.condition), edgeOperators(D, normal, curvature)];
    return { names, operators: names.map((name) => operators[name]), normal };
  };
  const atCorner = (before: BoundaryEdge, after: BoundaryEdge): Operator[] => {
    const [first, second] = [conditions(before, 1), conditions(after, 0)];
    const smooth = Math.abs(turn(first.normal, second.normal)) < SMOOTH_JOINT;
    const isNew = (name: string): boolean => !second.names.includes(name) || !(smooth || name === 'w');
    const held = [...first.names, ...second.names].includes('w');
    // Where a free edge meets a held one its moment and shear need not vanish, and asking for that spoils the whole fit.
    if (held && isFree(before)) return second.operators;
    if (held && isFree(after)) return first.operators;
    return [
      ...second.operators,
      ...first.operators.filter((_, k) => isNew(first.names[k])),
      ...(held || smooth ? [] : [cornerForce(D, first.normal, second.normal)]),
    ];
  };
  return [
    ...inner.map((at, k) => ({ at, operators: [BIHARMONIC], value: loads[k] })),
    ...edges.flatMap((edge, k) =>
      onEdges[k].map((t) => ({
        at: edge.curve.point(t),
        operators: t === 0 ? atCorner(edges.at(k - 1) ?? edge, edge) : conditions(edge, t).operators,
        value: 0,
      })),
    ),
  ];
}

/** w and its partial derivatives up to an order, in the order of `termIndex`. */
export type Deflection = (at: Point, derivatives: number) => number[];

export interface Collocated {
  deflection: Deflection;
  /** Of the least-squares system, from below. */
  condition: number;
}

export async function collocate(
  stations: Station[],
  order: number,
  radius: number,
  pause: () => Promise<void>,
): Promise<Collocated> {
  const shapes = shapeFunctions(
    stations.map(({ at }) => at),
    order,
    radius,
  );
  const stencilAt = (at: Point, derivatives: number): Stencil => {
    const stencil = shapes(at, derivatives);
    if (stencil) return stencil;
    const message = `Too few nodes lie within the support radius to fit a polynomial of order ${order}. Raise the support or the points, or lower the order.`;
    throw new PlateError('no-convergence', message, { path: 'method.support' });
  };
  const rows = stations.reduce((sum, { operators }) => sum + operators.length, 0);
  const [matrix, side] = [zeros(rows, stations.length), zeros(rows, 1)];
  let row = 0;
  for (const { at, operators, value } of stations) {
    const { neighbours, weights } = stencilAt(at, 4);
    for (const operator of operators) {
      const entries = new Float64Array(neighbours.length);
      for (const [k, factor] of operator.entries()) addScaled(entries, factor, weights[k]);
      const [largest, target] = [largestMagnitude(entries), rowOf(matrix, row)];
      for (const [n, node] of neighbours.entries()) target[node] = entries[n] / largest;
      side.data[row++] = value / largest;
    }
    await pause();
  }
  const { solution, rank, condition } = leastSquares(matrix, side);
  if (rank < stations.length) {
    const message =
      'The equations do not fix every node, since the support radius is too wide for them. Lower the support.';
    throw new PlateError('no-convergence', message, { path: 'method.support' });
  }
  const deflection: Deflection = (at, derivatives) => {
    const { neighbours, weights } = stencilAt(at, derivatives);
    return weights.map((shape) => neighbours.reduce((sum, node, n) => sum + shape[n] * solution.data[node], 0));
  };
  return { deflection, condition };
}
