/** The quantities of Kirchhoff theory on an edge, as coefficients on the partial derivatives of w, and edges to sample. */

import { curvatureAt, unitTangent } from '../../../geometry/curves';
import type { Curve, Frame } from '../../../geometry/domain-types';
import { framedCurves, loopArea } from '../../../geometry/loops';
import { PlateError } from '../../../model/failure';
import type { EdgeProperties, Model, Point, Symmetric3 } from '../../../model/types';
import { type EdgeCondition, edgeCondition, loopEdges } from '../../mechanics/edge-conditions';
import { freeMotions, holdsPoint, holdsSlope } from '../../mechanics/rigid-motion';
import { apply, type Vector3 } from '../../mechanics/symmetric3';
import { turnTensor } from './rectangle';

/** Coefficients on w; w,x, w,y; w,xx, w,xy, w,yy; w,xxx, w,xxy, w,xyy, w,yyy, which is the order of `termIndex`. */
export type Operator = Float64Array;

export const PARTIALS = 10;

type Bending = Record<'Mx' | 'My' | 'Mxy' | 'Qx' | 'Qy', number>;

export interface EdgeOperators {
  w: Operator;
  /** Along the outward normal. */
  slope: Operator;
  /** Mn, sagging positive. */
  moment: Operator;
  /** Mnt, with t the tangent that has the plate on its left. */
  twist: Operator;
  /** The effective shear Vn = Qn + ∂Mnt/∂s. */
  shear: Operator;
}

/** `normal` is outward and of length 1, and `curvature` is positive where the plate is convex. D is uniform. */
export function edgeOperators(D: Symmetric3, [a, b]: Point, curvature = 0): EdgeOperators {
  /** A combination of Mx, My and Mxy, on w,xx, w,xy and w,yy. */
  const moments = (weights: Vector3): Vector3 => {
    const [xx, yy, xy] = apply(D, weights);
    return [-xx, -2 * xy, -yy];
  };
  const second = (terms: Vector3): Operator => Float64Array.of(0, 0, 0, ...terms, 0, 0, 0, 0);
  const twist: Vector3 = [-a * b, a * b, a * a - b * b];
  // The normal turns along a curved edge, which adds κ (Mt − Mn) to ∂Mnt/∂s.
  const shear = second(moments([curvature * (b * b - a * a), curvature * (a * a - b * b), -4 * curvature * a * b]));
  const byX = moments([a - b * twist[0], -b * twist[1], b - b * twist[2]]);
  const byY = moments([a * twist[0], b + a * twist[1], a + a * twist[2]]);
  for (let k = 0; k < 3; k++) {
    shear[6 + k] += byX[k];
    shear[7 + k] += byY[k];
  }
  return {
    w: Float64Array.of(1, 0, 0, 0, 0, 0, 0, 0, 0, 0),
    slope: Float64Array.of(0, a, b, 0, 0, 0, 0, 0, 0, 0),
    moment: second(moments([a * a, b * b, 2 * a * b])),
    twist: second(moments(twist)),
    shear,
  };
}

/** The jump in Mnt from one edge's normal to the next one's, which vanishes at a corner that nothing holds or loads. */
export function cornerForce(D: Symmetric3, before: Point, after: Point): Operator {
  const { twist } = edgeOperators(D, before);
  return edgeOperators(D, after).twist.map((entry, k) => entry - twist[k]);
}

/** The two quantities that vanish on an unloaded edge without springs. */
export function vanishing({
  translation,
  rotation,
}: Pick<EdgeCondition, 'translation' | 'rotation'>): ['w' | 'shear', 'slope' | 'moment'] {
  return [translation === Infinity ? 'w' : 'shear', rotation === Infinity ? 'slope' : 'moment'];
}

/** From the partial derivatives of w in the model's coordinates. */
export function bendingResultants(D: Symmetric3, partials: ArrayLike<number>): Bending {
  const moments = (first: number): Vector3 =>
    apply(D, [-partials[first], -partials[first + 2], -2 * partials[first + 1]]);
  const [[Mx, My, Mxy], byX, byY] = [moments(3), moments(6), moments(7)];
  return { Mx, My, Mxy, Qx: byX[0] + byY[2], Qy: byX[2] + byY[1] };
}

export interface EdgePoint {
  at: Point;
  /** Outward from the plate. */
  normal: Point;
  /** Positive where the plate is convex. */
  curvature: number;
  /** Length for each unit of the edge's parameter. */
  speed: number;
}

export interface BoundaryEdge {
  curve: Curve;
  properties: EdgeProperties;
  condition: EdgeCondition;
  /** At a parameter from 0 to 1, in the direction in which the edge was drawn. */
  sample(t: number): EdgePoint;
}

/** The edges of the outline, then those of each hole, in the frame's coordinates. */
export function boundaryEdges(
  { outline, holes = [] }: Pick<Model, 'outline' | 'holes'>,
  frame: Frame = { centre: [0, 0], size: 1 },
): BoundaryEdge[][] {
  return [outline, ...holes].map((loop, index) => {
    const side = loopArea(loop) > 0 === (index === 0) ? 1 : -1;
    return framedCurves(loop, frame).map((curve, k) => {
      const properties = loopEdges(loop)[k];
      const sample = (t: number): EdgePoint => {
        const [dx, dy] = unitTangent(curve, t);
        return {
          at: curve.point(t),
          normal: [side * dy, -side * dx],
          curvature: side * curvatureAt(curve, t),
          speed: Math.hypot(...curve.velocity(t)),
        };
      };
      return { curve, properties, condition: edgeCondition(properties), sample };
    });
  });
}

export function requireHeld(edges: Pick<BoundaryEdge, 'sample' | 'condition'>[]): void {
  const constraints = edges.flatMap(({ sample, condition }) =>
    [0, 0.2, 0.45, 0.7, 1]
      .map(sample)
      .flatMap(({ at, normal }) => [
        ...(condition.translation > 0 ? [holdsPoint(at)] : []),
        ...(condition.rotation > 0 ? [holdsSlope(normal)] : []),
      ]),
  );
  if (freeMotions(constraints).length === 0) return;
  const message = 'The edges let the plate move as a rigid body. Clamp one edge, or support two.';
  throw new PlateError('unsupported-plate', message, { path: 'outline' });
}

/** From axes whose x lies along (c, s), and whose unit of length is `size`, to the model's. */
export function inModelAxes({ Mx, My, Mxy, Qx, Qy }: Bending, [c, s]: Point, size = 1): Bending {
  const [xx, yy, xy] = turnTensor([Mx, My, Mxy], [c, -s], [s, c]);
  return { Mx: xx, My: yy, Mxy: xy, Qx: (c * Qx - s * Qy) / size, Qy: (s * Qx + c * Qy) / size };
}
