/**
 * GCTP4. Exact polynomial solutions fill the element. They meet w at the corners, and the linear normal rotation at two
 * Gauss points of each side. The stiffness is their strain energy.
 */
import { minus } from '../../../geometry/plane';
import { PlateError } from '../../../model/failure';
import type { Point } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import { bendingSolver } from '../elements/bending';
import type { Formulation } from '../elements/bending-element';
import { inAxes, isIsotropic, orthotropicAngle } from '../elements/material-axes';
import { areaPoints, sideOf } from '../elements/quadrilateral';
import {
  addProduct,
  combination,
  divided,
  inner,
  multiplied,
  type Row,
  symmetricBlock,
  zeros,
} from '../elements/small-matrix';
import { polynomialSolutions, type Solutions } from './solutions';

/** Limits on `amplification`, which is near 1 in a sound element. */
const TURN_QUARTICS = 4;
const DOUBTFUL = 8;
const SINGULAR = 1e5;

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

/** The largest rotation at a corner that a unit nodal rotation brings about. It grows without bound as λ turns singular. */
function amplification(local: Point[], solutions: Solutions, shares: Row[]): number {
  let largest = 0;
  for (const corner of local) {
    const [x, y] = multiplied(solutions.displacements(corner).slice(1), shares);
    for (let j = 0; j < 12; j += 3) largest = Math.max(largest, Math.hypot(x[j + 1], x[j + 2], y[j + 1], y[j + 2]));
  }
  return Number.isNaN(largest) ? Infinity : largest;
}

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
  const attempt = (turn: number): { shares: Row[]; growth: number } => {
    const shares = interpolation(ties, solutions.basis(turn));
    return { shares, growth: amplification(local, solutions, shares) };
  };
  // With the paper's x³y and xy³, λ is singular on a square at 45° to the material. The element's own axes cure that.
  const printed = attempt(0);
  const turned = printed.growth > TURN_QUARTICS ? attempt(ownAngle(local)) : printed;
  const { shares, growth } = turned.growth < printed.growth ? turned : printed;
  if (growth > SINGULAR) {
    const message = 'The interpolation of an element is singular on this mesh. Change "divisions", or use "auto".';
    throw new PlateError('method-not-applicable', message, { path: 'method.divisions' });
  }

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
    warning: growth > DOUBTFUL ? NEARLY_SINGULAR : undefined,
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
          const [m1, m2, m12] = bending.map((row) => inner(row, strains));
          return {
            Mx: c * c * m1 + s * s * m2 - 2 * c * s * m12,
            My: s * s * m1 + c * c * m2 + 2 * c * s * m12,
            Mxy: c * s * (m1 - m2) + (c * c - s * s) * m12,
            Qx: c * strains[3] - s * strains[4],
            Qy: s * strains[3] + c * strains[4],
          };
        },
      };
    },
  };
};

export const solveTrefftzThick = bendingSolver(trefftzThickElement);
