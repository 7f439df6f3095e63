/** Fields on a tensor grid. Node i along ξ and j along η has the place i · (nodes along η) + j, as in X ⊗ Y. */
import type { Point, Symmetric3 } from '../../../model/types';
import { type Matrix, product, transposed } from '../../../numerics/matrix';
import { lazy } from '../../../numerics/memoise';
import { apply, type Vector3 } from '../../mechanics/symmetric3';
import type { Overlay } from '../../solution';
import type { PointwiseShape } from '../common/pointwise';
import type { Rectangle } from '../common/rectangle';
import type { Weights } from './weights';

export type TensorGrid = [Weights, Weights];

/** (X ⊗ Y) times the values, without forming the product. */
export function applyKronecker(x: Matrix, y: Matrix, values: Float64Array): Float64Array {
  return product(product(x, { rows: x.columns, columns: y.columns, data: values }), transposed(y)).data;
}

/** Gives the value of any nodal field at one point of the unit square. */
export function interpolator([x, y]: TensorGrid, [xi, eta]: Point): (values: Float64Array) => number {
  const [along, across] = [x.interpolate(xi), y.interpolate(eta)];
  return (values) => {
    let sum = 0;
    for (let i = 0, k = 0; i < along.length; i++) {
      let row = 0;
      for (let j = 0; j < across.length; j++) row += across[j] * values[k++];
      sum += along[i] * row;
    }
    return sum;
  };
}

/**
 * A thin rectangle with the deflection `w` at every node and the stiffness `D` in its own axes. `derivative` replaces
 * the nodal values of ∂xʳ∂yˢ w, in metres, for a treatment that has its own; it is asked for r + s = 2 and 3.
 */
export function bendingShape(
  frame: Rectangle,
  grid: TensorGrid,
  D: Symmetric3,
  w: Float64Array,
  derivative = (r: number, s: number): Float64Array =>
    applyKronecker(grid[0].derivatives[r], grid[1].derivatives[s], w).map(
      (value) => value / (frame.sides[0] ** r * frame.sides[1] ** s),
    ),
): PointwiseShape {
  const fields = lazy(() => [
    ...[2, 1, 0].map((r) => derivative(r, 2 - r)),
    ...[3, 2, 1, 0].map((r) => derivative(r, 3 - r)),
  ]);
  const moments = (xx: number, xy: number, yy: number): Vector3 => apply(D, [-xx, -yy, -2 * xy]);
  return {
    deflection: (x, y) => interpolator(grid, frame.locate(x, y))(w),
    resultants(x, y) {
      const [xx, xy, yy, xxx, xxy, xyy, yyy] = fields().map(interpolator(grid, frame.locate(x, y)));
      const [Mx, My, Mxy] = frame.modelTensor(moments(xx, xy, yy));
      const [alongX, alongY] = [moments(xxx, xxy, xyy), moments(xxy, xyy, yyy)];
      const [Qx, Qy] = frame.modelVector([alongX[0] + alongY[2], alongX[2] + alongY[1]]);
      return { Mx, My, Mxy, Qx, Qy };
    },
  };
}

/** The grid's lines and nodes. A curved map needs several `pieces` to a line. */
export function gridOverlay(
  place: (xi: number, eta: number) => Point,
  xs: number[],
  ys: number[],
  pieces = 1,
): Overlay {
  const stops = Array.from({ length: pieces }, (_, k) => [k / pieces, (k + 1) / pieces]).flat();
  return {
    strokes: Float64Array.from([
      ...xs.flatMap((xi) => stops.flatMap((eta) => place(xi, eta))),
      ...ys.flatMap((eta) => stops.flatMap((xi) => place(xi, eta))),
    ]),
    nodes: Float64Array.from(xs.flatMap((xi) => ys.flatMap((eta) => place(xi, eta)))),
  };
}
