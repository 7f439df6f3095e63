/**
 * HDF-P4-11β. Any F with D∇⁴F = q solves Mindlin's equations through w = F − (D/C)∇²F and ψ = ∇F. Its resultants fill
 * the element, each side deforms as a Timoshenko beam, and complementary energy ties the two together.
 */
import type { Point } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import {
  addProduct,
  divided,
  inner,
  multiplied,
  type Row,
  symmetricBlock,
  zeros,
} from '../../../numerics/small-matrix';
import { bendingSolver } from '../elements/bending';
import type { Formulation } from '../elements/bending-element';
import { areaPoints, type Side, sideOf } from '../elements/quadrilateral';

/** Eleven biharmonic polynomials, and last the particular solution for q/D = 1. */
function functions(x: number, y: number): Row {
  const [xx, xy, yy] = [x * x, x * y, y * y];
  const [x4, y4] = [xx * xx, yy * yy];
  return [xx, xy, yy, xx * x, xx * y, x * yy, yy * y, xx * xy, xy * yy, x4 - y4, 6 * xx * yy - x4 - y4, (x4 + y4) / 48];
}

/** F,xx, F,yy, F,xy, (∇²F),x and (∇²F),y of the same. */
function derivatives(x: number, y: number): Row[] {
  const [xx, xy, yy] = [x * x, x * y, y * y];
  return [
    [2, 0, 0, 6 * x, 2 * y, 0, 0, 6 * xy, 0, 12 * xx, 12 * (yy - xx), xx / 4],
    [0, 0, 2, 0, 0, 2 * x, 6 * y, 0, 6 * xy, -12 * yy, 12 * (xx - yy), yy / 4],
    [0, 1, 0, 0, 2 * x, 2 * y, 0, 3 * xx, 3 * yy, 0, 24 * xy, 0],
    [0, 0, 0, 6, 0, 2, 0, 6 * y, 6 * y, 24 * x, 0, x / 2],
    [0, 0, 0, 0, 2, 0, 6, 6 * x, 6 * x, -24 * y, 0, y / 2],
  ];
}

/** ψn, ψs and w at the share s of side k, for each unknown. `flexibility` is D/C. */
function beamSide({ length, tangent, normal }: Side, k: number, s: number, flexibility: number): Row[] {
  const e = 1 / (1 + (12 * flexibility) / length ** 2);
  const z2 = s * (1 - s);
  const z3 = z2 * (1 - 2 * s);
  const [across, along, w] = zeros(3, 12);
  for (const sign of [-1, 1]) {
    const [first, linear] = sign < 0 ? [3 * k, 1 - s] : [3 * ((k + 1) % 4), s];
    w[first] = linear - sign * e * z3;
    along[first] = (sign * 6 * e * z2) / length;
    for (const axis of [0, 1]) {
      w[first + 1 + axis] = (length / 2) * (e * z3 - sign * z2) * tangent[axis];
      along[first + 1 + axis] = (linear - 3 * e * z2) * tangent[axis];
      across[first + 1 + axis] = linear * normal[axis];
    }
  }
  return [across, along, w];
}

/** The plane that best fits values at the corners, with what it misses there spread by inverse squared distance. */
function throughCorners(corners: Point[], values: number[]): (x: number, y: number) => number {
  const rows = corners.map(([x, y]) => [1, x, y]);
  const column = values.map((value) => [value]);
  const plane = divided(addProduct(zeros(3, 3), 1, rows, rows), addProduct(zeros(3, 1), 1, rows, column)).flat();
  const misses = rows.map((row, k) => values[k] - inner(row, plane));
  return (x, y) => {
    const weights = corners.map((corner) => 1 / ((x - corner[0]) ** 2 + (y - corner[1]) ** 2 + 1e-200));
    return inner(plane, [1, x, y]) + inner(weights, misses) / inner(weights, [1, 1, 1, 1]);
  };
}

export const hdfElement: Formulation = (corners, section, thick) => {
  const D = section.D[0];
  const nu = section.D[1] / D;
  const flexibility = thick ? D / section.shear[0] : 0;
  // From the derivatives of F to Mx, My, Mxy, Qx, Qy, and to the strains on which those work.
  const toResultants = [
    [-D, -D * nu, 0, 0, 0],
    [-D * nu, -D, 0, 0, 0],
    [0, 0, -D * (1 - nu), 0, 0],
    [0, 0, 0, -D, 0],
    [0, 0, 0, 0, -D],
  ];
  const toStrains = [-1, -1, -2, -flexibility, -flexibility];
  const toEnergy = toResultants.map((row, i) => row.map((entry) => entry * toStrains[i]));

  // The last column of M is the paper's M*, and the last row of H is its V.
  const M = zeros(11, 12);
  for (const { at, weight } of areaPoints(corners, 3)) {
    const own = derivatives(at[0], at[1]);
    addProduct(M, weight, own, multiplied(toEnergy, own));
  }
  const H = zeros(12, 12);
  const { points, weights } = gaussLegendre(3);
  for (let k = 0; k < 4; k++) {
    const side = sideOf(corners, k);
    const { length, normal, at } = side;
    const [a, b] = normal;
    const onSide = [
      [a * a, b * b, 2 * a * b],
      [-a * b, a * b, a * a - b * b],
      [0, 0, 0, -a, -b],
    ];
    const toTractions = multiplied(onSide, toResultants);
    points.forEach((s, g) => {
      const tractions = multiplied(toTractions, derivatives(...at(s)));
      addProduct(H, weights[g] * length, tractions, beamSide(side, k, s, flexibility));
    });
  }
  // β = −M⁻¹(H d + M* q/D)
  const response = divided(
    M.map((row) => row.slice(0, 11)),
    M.map((row, i) => H[i].concat(row[11])),
  );
  const condensed = addProduct(zeros(12, 13), 1, H.slice(0, 11), response);

  return {
    stiffness: symmetricBlock(condensed, 12),
    pressureLoad: condensed.map((row, i) => (H[11][i] - row[12]) / D),
    trace(k, s) {
      const [rotation, , w] = beamSide(sideOf(corners, k), k, s, flexibility);
      return { w, rotation };
    },
    shape(displacement, pressure) {
      const given = [...Array.from(displacement), pressure / D];
      const beta = [...response.map((row) => -inner(row, given)), pressure / D];
      const derived = (x: number, y: number): Row => derivatives(x, y).map((row) => inner(row, beta));
      const bent = (x: number, y: number): number => {
        const [xx, yy] = derived(x, y);
        return inner(functions(x, y), beta) - flexibility * (xx + yy);
      };
      const rest = throughCorners(
        corners,
        corners.map((corner, k) => displacement[3 * k] - bent(...corner)),
      );
      return {
        deflection: (x, y) => bent(x, y) + rest(x, y),
        resultants(x, y) {
          const own = derived(x, y);
          const [Mx, My, Mxy, Qx, Qy] = toResultants.map((row) => inner(row, own));
          return { Mx, My, Mxy, Qx, Qy };
        },
      };
    },
  };
};

export const solveHdf = bendingSolver(hdfElement);
