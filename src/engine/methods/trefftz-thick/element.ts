/**
 * GCTP4. Exact polynomial solutions fill the element. They meet w at the corners, and the linear normal rotation at two
 * Gauss points of each side. The stiffness is their strain energy.
 */

import { minus } from '../../../geometry/plane';
import { PlateError } from '../../../model/failure';
import type { Point } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import {
  addProduct,
  combination,
  determinant,
  divided,
  inner,
  multiplied,
  type Row,
  symmetricBlock,
  zeros,
} from '../../../numerics/small-matrix';
import { inModelAxes } from '../common/edge-operators';
import { bendingSolver } from '../elements/bending';
import type { Formulation } from '../elements/bending-element';
import { inAxes, isIsotropic, orthotropicAngle } from '../elements/material-axes';
import { areaPoints, sideOf } from '../elements/quadrilateral';
import { polynomialSolutions, type Solutions } from './solutions';

/** Limits on det λ, against that of a sound element of the same shape. */
const ASKEW = 0.05;
const DOUBTFUL = 0.3;
const SINGULAR = 1e-5;

const NEARLY_SINGULAR =
  'The interpolation of some elements is nearly singular at this size and shape, so the result may be several per cent off. Change "divisions" and compare, or use "auto".';

/** The direction of the element's own axes, which is that of the sides of a rectangle. */
function ownAngle([a, b, c, d]: Point[]): number {
  const [[x1, y1], [x2, y2]] = [minus(minus(b, a), minus(d, c)), minus(minus(d, a), minus(b, c))];
  const [first, second] = [Math.hypot(x1, y1), Math.hypot(x2, y2)];
  // Halfway between one median and the normal to the other.
  return Math.atan2(y1 / first - x2 / second, x1 / first + y2 / second);
}

/** The twelve conditions, on the monomials and on the nodal unknowns. Rotations at nodes are in the axes of `corners`. */
function conditions(corners: Point[], local: Point[], solutions: Solutions): { inside: Row[]; nodal: Row[] } {
  const inside: Row[] = [];
  const nodal = zeros(12, 12);
  for (let k = 0; k < 4; k++) {
    nodal[inside.length][3 * k] = 1;
    inside.push(solutions.displacements(local[k])[0]);
    const [side, { normal }] = [sideOf(local, k), sideOf(corners, k)];
    for (const s of gaussLegendre(2).points) {
      for (const axis of [0, 1]) {
        nodal[inside.length][3 * k + 1 + axis] = (1 - s) * normal[axis];
        nodal[inside.length][3 * ((k + 1) % 4) + 1 + axis] = s * normal[axis];
      }
      inside.push(combination([0, ...side.normal], solutions.displacements(side.at(s))));
    }
  }
  return { inside, nodal };
}

/** The monomials' shares for each nodal unknown, and last for a unit pressure with the nodes held: λ⁻¹Λ and −λ⁻¹χ. */
function interpolation({ inside, nodal }: ReturnType<typeof conditions>, basis: Row[]): Row[] {
  const lambda = multiplied(inside, basis);
  const alpha = divided(
    lambda.map((row) => row.slice(0, 12)),
    nodal.map((row, i) => [...row, -lambda[i][12]]),
  );
  return multiplied(basis, [...alpha, [...new Array<number>(12).fill(0), 1]]);
}

/** |det λ| */
const firmness = (inside: Row[], basis: Row[]): number => Math.abs(determinant(multiplied(inside, basis)));

export const trefftzThickElement: Formulation = (corners, section, thick) => {
  // An isotropic section has no axes, so it takes the element's.
  const angle = isIsotropic(section, thick) ? ownAngle(corners) : (orthotropicAngle(section, thick) as number);
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const toLocal = (x: number, y: number): Point => [c * x + s * y, c * y - s * x];
  const local = corners.map(([x, y]) => toLocal(x, y));
  const { D, shear } = inAxes(section, angle);
  const compliance: Point = thick ? [1 / shear[0], 1 / shear[2]] : [0, 0];
  const solutions = polynomialSolutions(D, compliance);

  const ties = conditions(corners, local, solutions);
  // With the paper's x³y and xy³, λ is singular on a square at 45° to the material. The element's own axes cure that.
  const [printed, turned] = [solutions.basis(0), solutions.basis(ownAngle(local))];
  const basis = firmness(ties.inside, printed) < ASKEW * firmness(ties.inside, turned) ? turned : printed;
  // λ also passes through a singularity as thick elements shrink, but only if H² > DxDy.
  const excess = thick ? D[1] + 2 * D[5] - Math.sqrt(D[0] * D[3]) : 0;
  const tame = polynomialSolutions([D[0], D[1] - excess, 0, D[3], 0, D[5]], compliance);
  const health =
    excess > 1e-9 * D[0] ? firmness(ties.inside, basis) / firmness(conditions(corners, local, tame).inside, basis) : 1;
  if (!(health > SINGULAR)) {
    const message = 'The interpolation of an element is singular on this mesh. Change "divisions", or use "auto".';
    throw new PlateError('method-not-applicable', message, { path: 'method.divisions' });
  }

  const shares = interpolation(ties, basis);

  const bending = [
    [D[0], D[1]],
    [D[1], D[3]],
    [0, 0, D[5]],
  ];
  const conjugate = [...bending, [0, 0, 0, compliance[0]], [0, 0, 0, 0, compliance[1]]];
  const [energy, volume] = [zeros(15, 15), zeros(1, 15)];
  for (const { at, weight } of areaPoints(local, 4)) {
    const strains = solutions.strains(at);
    addProduct(energy, weight, strains, multiplied(conjugate, strains));
    addProduct(volume, weight, [[1]], solutions.displacements(at));
  }
  const nodal = addProduct(zeros(12, 13), 1, shares, multiplied(energy, shares));
  const work = combination(volume[0], shares);

  return {
    stiffness: symmetricBlock(nodal, 12),
    pressureLoad: nodal.map((row, i) => work[i] - row[12]),
    warning: health < DOUBTFUL ? NEARLY_SINGULAR : undefined,
    trace(k, share) {
      const { at, normal } = sideOf(local, k);
      const rows = multiplied(solutions.displacements(at(share)), shares);
      return { w: rows[0], rotation: combination([0, ...normal], rows) };
    },
    shape(displacement, pressure) {
      const given = [...Array.from(displacement), pressure];
      const w = shares.map((row) => inner(row, given));
      return {
        deflection: (x, y) => inner(solutions.displacements(toLocal(x, y))[0], w),
        resultants(x, y) {
          const strains = solutions.strains(toLocal(x, y)).map((row) => inner(row, w));
          const [Mx, My, Mxy] = bending.map((row) => inner(row, strains));
          return inModelAxes({ Mx, My, Mxy, Qx: strains[3], Qy: strains[4] }, [c, s]);
        },
      };
    },
  };
};

export const solveTrefftzThick = bendingSolver(trefftzThickElement);
