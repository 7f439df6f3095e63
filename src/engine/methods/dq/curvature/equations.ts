/**
 * The rows of Karami and Malekzadeh (2003). The unknowns are w at every node and then, edge by edge, the curvature across
 * the edge at each of its nodes but the corners. Curvatures are taken on the unit square, so all unknowns are lengths.
 */
import type { Point } from '../../../../model/types';
import { combination, type Matrix, product, rowOf, zeros } from '../../../../numerics/matrix';
import { edgeCondition } from '../../../mechanics/edge-conditions';
import type { Vector3 } from '../../../mechanics/symmetric3';
import type { Rectangle } from '../../common/rectangle';
import { kroneckerRows, stacked } from '../collocation';
import type { TensorGrid } from '../tensor-grid';
import { indices } from '../treatments';
import { CORNERS } from './corners';

type Direction = 0 | 1;

export interface CurvatureEquations {
  /** The nodes at which the plate's equation is written. */
  inner: number[];
  /** ∇⁴w there, and the edge conditions. */
  biharmonic: Matrix;
  conditions: Matrix;
  /** What membrane forces add to the other side of both, given in the plate's axes at each node, with ∇·N at the inner ones. */
  prestress(forces: Vector3[], divergence: Point[]): { equation: Matrix; conditions: Matrix };
  /** ∂xʳ∂yˢ w in metres, through the edge curvatures where it is a pure derivative of order two or more. */
  derivative(r: number, s: number, nodes: number[]): Matrix;
}

/** `held` tells for each of `CORNERS` whether w is zero there. */
export function curvatureEquations(
  { sides, ends }: Rectangle,
  grid: TensorGrid,
  poisson: number,
  held: boolean[],
): CurvatureEquations {
  const counts = grid.map(({ nodes }) => nodes.length);
  const [n, m] = counts;
  const columns = n * m + 2 * (m - 2) + 2 * (n - 2);
  const nodeAt = (way: Direction, across: number, along: number): number =>
    way === 0 ? across * m + along : along * m + across;
  const curvatureColumn = (way: Direction, side: number, along: number): number =>
    n * m + way * 2 * (m - 2) + side * (counts[1 - way] - 2) + along - 1;
  const tensor = (way: Direction, across: Matrix, along: Matrix, nodes: number[]): Matrix =>
    way === 0 ? kroneckerRows(across, along, nodes, columns) : kroneckerRows(along, across, nodes, columns);

  /** Derivative `order` of the curvature, which is the unknown on an edge and A²w elsewhere. */
  const ofCurvature = (way: Direction, order: number, nodes: number[]): Matrix => {
    const { derivatives } = grid[way];
    const last = counts[way] - 1;
    const rows = tensor(way, derivatives[order + 2], grid[1 - way].derivatives[0], nodes);
    for (const [k, node] of nodes.entries()) {
      const place = [Math.floor(node / m), node % m];
      const [across, along] = [place[way], place[1 - way]];
      if (along === 0 || along === counts[1 - way] - 1) continue;
      const row = rowOf(rows, k);
      for (const side of [0, 1]) {
        const weight = rowOf(derivatives[order], across)[side * last];
        row[curvatureColumn(way, side, along)] = weight;
        for (const [i, entry] of rowOf(derivatives[2], side * last).entries())
          row[nodeAt(way, i, along)] -= weight * entry;
      }
    }
    return rows;
  };
  const derivative = (r: number, s: number, nodes: number[]): Matrix => {
    const rows =
      r * s === 0 && r + s >= 2
        ? ofCurvature(r > 0 ? 0 : 1, r + s - 2, nodes)
        : tensor(0, grid[0].derivatives[r], grid[1].derivatives[s], nodes);
    return combination([1 / (sides[0] ** r * sides[1] ** s), rows]);
  };

  const edges = ([0, 1] as const).flatMap((way) => {
    const supports = ends[way].map(edgeCondition);
    const last = counts[way] - 1;
    const first = grid[way].derivatives[1];
    const levelled = combination([1, first]);
    for (const side of [0, 1]) if (supports[side].rotation) rowOf(levelled, side * last).fill(0);
    return supports.map(({ translation, rotation }, side) => {
      const nodes = indices(1, counts[1 - way] - 1).map((along) => nodeAt(way, side * last, along));
      const d = (across: number, along: number): Matrix =>
        way === 0 ? derivative(across, along, nodes) : derivative(along, across, nodes);
      const noSlope = (): Matrix => tensor(way, product(first, levelled), grid[1 - way].derivatives[0], nodes);
      const bending = rotation
        ? combination([1, d(2, 0)], [-(sides[way] ** -2), noSlope()])
        : combination([1, d(2, 0)], [translation ? 0 : poisson, d(0, 2)]);
      const shear = translation ? d(0, 0) : combination([1, d(3, 0)], [2 - poisson, d(1, 2)]);
      const pull = (forces: Vector3[]): Matrix => {
        const along = (k: number): number[] => nodes.map((node) => (translation ? 0 : forces[node][k]));
        return stacked([zeros(nodes.length, columns), combination([along(way), d(1, 0)], [along(2), d(0, 1)])]);
      };
      return { rows: stacked([bending, shear]), pull };
    });
  });
  const cornerRow = ([xi, eta]: Point, k: number): Matrix => {
    const order = held[k] ? 0 : 1;
    return derivative(order, order, [nodeAt(0, xi * (n - 1), eta * (m - 1))]);
  };
  const inner = indices(1, n - 1).flatMap((i) => indices(1, m - 1).map((j) => nodeAt(0, i, j)));
  const inside = (r: number, s: number): Matrix => derivative(r, s, inner);
  return {
    inner,
    biharmonic: combination([1, inside(4, 0)], [2, inside(2, 2)], [1, inside(0, 4)]),
    conditions: stacked([...edges.map(({ rows }) => rows), ...CORNERS.map(cornerRow)]),
    prestress(forces, divergence) {
      const force = (k: number, factor = 1): number[] => inner.map((node) => factor * forces[node][k]);
      return {
        equation: combination(
          [force(0), inside(2, 0)],
          [force(1), inside(0, 2)],
          [force(2, 2), inside(1, 1)],
          [divergence.map(([x]) => x), inside(1, 0)],
          [divergence.map(([, y]) => y), inside(0, 1)],
        ),
        conditions: stacked([...edges.map(({ pull }) => pull(forces)), zeros(CORNERS.length, columns)]),
      };
    },
    derivative,
  };
}
