/**
 * Polynomial solutions of Mindlin's equations in the material axes. A quartic w with Dx w,xxxx + 2H w,xxyy + Dy w,yyyy = q
 * is exact with ψx = w,x + (Dx w,xxx + H w,xyy)/Cx, and ψy likewise.
 */

import type { Point, Symmetric3 } from '../../../model/types';
import { combination, multiplied, type Row } from '../../../numerics/small-matrix';
import { quarticPartials, termPowers } from '../common/polynomial';

/** Each row holds a value for each monomial. */
export interface Solutions {
  /** w, ψx, ψy */
  displacements(at: Point): Row[];
  /** The three curvatures, and then Qx and Qy, which stay finite in a thin plate. */
  strains(at: Point): Row[];
  /**
   * The monomials' shares in twelve unloaded solutions, and last in the one for q = 1. The two unloaded quartics are ξ³η
   * and ξη³, in axes at `angle` from the material's.
   */
  basis(angle: number): Row[];
}

/** `compliance` is 1/Cx and 1/Cy. */
export function polynomialSolutions([Dx, D12, , Dy, , D66]: Symmetric3, [fx, fy]: Point): Solutions {
  const H = D12 + 2 * D66;
  // Weights on w; w,x, w,y; w,xx, w,xy, w,yy; the four third derivatives; the five fourth ones.
  const displacements = [[1], [0, 1, 0, 0, 0, 0, fx * Dx, 0, fx * H], [0, 0, 1, 0, 0, 0, 0, fy * H, 0, fy * Dy]];
  const strains = [
    [0, 0, 0, -1, 0, 0, 0, 0, 0, 0, -fx * Dx, 0, -fx * H],
    [0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, -fy * H, 0, -fy * Dy],
    [0, 0, 0, 0, -2, 0, 0, 0, 0, 0, 0, -fx * Dx - fy * H, 0, -fx * H - fy * Dy],
    [0, 0, 0, 0, 0, 0, -Dx, 0, -H],
    [0, 0, 0, 0, 0, 0, 0, -H, 0, -Dy],
  ];
  const particular = [1 / (48 * Dx), 0, 0, 0, 1 / (48 * Dy)];
  const unloaded = (quartic: Row): Row =>
    combination([1, -(24 * Dx * quartic[0] + 8 * H * quartic[2] + 24 * Dy * quartic[4])], [quartic, particular]);
  return {
    displacements: (at) => multiplied(displacements, quarticPartials(at)),
    strains: (at) => multiplied(strains, quarticPartials(at)),
    basis(angle) {
      const [c, s] = [Math.cos(angle), Math.sin(angle)];
      const [p, q, r] = [c ** 3 * s, c * s ** 3, 3 * (c * s) ** 2];
      const quartics = [
        unloaded([-p, c ** 4 - r, 3 * (p - q), r - s ** 4, q]),
        unloaded([-q, r - s ** 4, 3 * (q - p), c ** 4 - r, p]),
        particular,
      ];
      return termPowers(4).map((_, term) =>
        Array.from({ length: 13 }, (_, k) => (k < 10 ? Number(k === term) : (quartics[k - 10][term - 10] ?? 0))),
      );
    },
  };
}
