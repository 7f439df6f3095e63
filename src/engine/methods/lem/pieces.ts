/** The outline in pieces, and the unknown functions that stand for the moment sum and the deflection along each. */
import { boxAround, distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { orthonormalColumns } from '../../../numerics/least-squares';
import { type Matrix, rowOf, zeros } from '../../../numerics/matrix';
import { joints, type LinePoint, SMOOTH, type UnitEdge, type UnitPlate } from '../common/fitted/plate';
import { applyRows } from '../common/fitted/rows';
import { harmonicBasis } from '../common/polynomial';

/** A trace that the others leave less of than this is dependent on them. */
const DEPENDENT = 1e-9;

export interface OutlinePoint extends LinePoint {
  edge: UnitEdge;
}

/** The moment sum is known to vanish there. */
export const isStraightSimple = ({ curve, condition }: UnitEdge): boolean =>
  curve.straight && condition.translation > 0 && condition.rotation === 0;

/** Neighbouring edges with the same support that join smoothly form one piece. */
export function outlinePieces(plate: UnitPlate): UnitEdge[][] {
  const { edges } = plate;
  const ends = joints(plate).map(({ angle }, k) => {
    const [before, after] = [edges[k].condition, edges[(k + 1) % edges.length].condition];
    return Math.abs(angle) > SMOOTH || before.translation !== after.translation || before.rotation !== after.rotation;
  });
  const first = ends.lastIndexOf(true) + 1;
  const pieces: UnitEdge[][] = [[]];
  for (let step = 0; step < edges.length; step++) {
    const k = (first + step) % edges.length;
    pieces[pieces.length - 1].push(edges[k]);
    if (ends[k] && step < edges.length - 1) pieces.push([]);
  }
  return pieces;
}

/** The harmonic polynomials along some points, orthonormal in the line integral and times the root of each weight. */
function traces(points: OutlinePoint[], order: number): Matrix {
  const { left, right, bottom, top } = boxAround(points.map(({ at }) => at));
  const centre: Point = [(left + right) / 2, (bottom + top) / 2];
  const radius = points.reduce((most, { at }) => Math.max(most, distance(at, centre)), 0);
  const rows = points.map(({ at, weight }) => ({
    at: [(at[0] - centre[0]) / radius, (at[1] - centre[1]) / radius] as Point,
    operator: [Math.sqrt(weight)],
  }));
  return orthonormalColumns(applyRows(rows, harmonicBasis(order)), { tolerance: DEPENDENT, scaleColumns: false });
}

/** One column for each unknown function, with a row for each point. Each is zero off the edges of its own piece. */
export function edgeFunctions(points: OutlinePoint[], pieces: UnitEdge[][], order: number): Matrix {
  const blocks = pieces
    .map((piece) => points.flatMap(({ edge }, i) => (piece.includes(edge) ? [i] : [])))
    .filter((rows) => rows.length > 0)
    .map((rows) => ({
      rows,
      values: traces(
        rows.map((i) => points[i]),
        order,
      ),
    }));
  const functions = zeros(
    points.length,
    blocks.reduce((sum, { values }) => sum + values.columns, 0),
  );
  let first = 0;
  for (const { rows, values } of blocks) {
    for (const [k, i] of rows.entries()) rowOf(functions, i).set(rowOf(values, k), first);
    first += values.columns;
  }
  return functions;
}
