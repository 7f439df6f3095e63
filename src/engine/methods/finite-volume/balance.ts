/** One element's part in the equilibrium of the control volumes around its corners. */
import { between, distance, meanOf, minus, times } from '../../../geometry/plane';
import type { Point, Symmetric3 } from '../../../model/types';
import { type Matrix, product, rowOf, zeros } from '../../../numerics/matrix';
import { gaussLegendre } from '../../../numerics/quadrature';
import { bendingResultants, edgeOperators, PARTIALS } from '../common/edge-operators';
import type { Interpolation } from './interpolation';

/** Of length 1, to the right of the way from one point to the other. */
export const rightNormal = (from: Point, to: Point): Point =>
  times([to[1] - from[1], from[0] - to[0]], 1 / distance(from, to));

/**
 * Rows are the force and the two moments on each corner's volume, and columns are the corners' unknowns.
 * `freeSides` lists the sides on which the twisting moment acts as Kirchhoff's edge shear.
 */
export function balanceMatrix(corners: Point[], shape: Interpolation, D: Symmetric3, freeSides: number[] = []): Matrix {
  const count = corners.length;
  const centre = meanOf(corners);
  const { points: places, weights } = gaussLegendre(3);
  const resultants = Array.from({ length: PARTIALS }, (_, k) =>
    bendingResultants(D, new Float64Array(PARTIALS).fill(1, k, k + 1)),
  );
  const points: Point[] = [];
  const actions = zeros(3 * count, (places.length * count + freeSides.length) * PARTIALS);

  /** Adds what acts at a point on the volume of corner `side`, and its opposite on that of the next corner. */
  const exchange = (side: number, at: Point, action: (partial: number) => [number, number, number]): void => {
    const first = (points.push(at) - 1) * PARTIALS;
    for (const step of [0, 1]) {
      const corner = (side + step) % count;
      const [sign, [dx, dy]] = [1 - 2 * step, minus(at, corners[corner])];
      const rows = [0, 1, 2].map((k) => rowOf(actions, 3 * corner + k));
      for (let partial = 3; partial < PARTIALS; partial++) {
        const [force, aboutY, aboutX] = action(partial);
        rows[0][first + partial] = sign * force;
        rows[1][first + partial] = sign * (aboutY + dx * force);
        rows[2][first + partial] = sign * (aboutX + dy * force);
      }
    }
  };

  corners.forEach((from, side) => {
    const to = corners[(side + 1) % count];
    const middle = between(from, to, 0.5);
    places.forEach((t, g) => {
      const [nx, ny] = times(rightNormal(middle, centre), weights[g] * distance(middle, centre));
      exchange(side, between(middle, centre, t), (partial) => {
        const { Mx, My, Mxy, Qx, Qy } = resultants[partial];
        return [-(Qx * nx + Qy * ny), Mx * nx + Mxy * ny, Mxy * nx + My * ny];
      });
    });
    if (!freeSides.includes(side)) return;
    // Only Qn + ∂Mnt/∂s vanishes on a free edge, which leaves a force Mnt where two volumes meet on it.
    const { twist } = edgeOperators(D, rightNormal(from, to));
    exchange(side, middle, (partial) => [twist[partial], 0, 0]);
  });
  return product(actions, shape.partials(points));
}
