/** The von Kármán equations of an orthotropic rectangle as a function of w alone (Chen, Shu, He and Zhong 2000). */
import type { Symmetric3 } from '../../../../model/types';
import { solveDense } from '../../../../numerics/lu';
import {
  applyTo,
  combination,
  identity,
  kronecker,
  type Matrix,
  product,
  submatrix,
  transposed,
} from '../../../../numerics/matrix';
import { lazy } from '../../../../numerics/memoise';
import { stacked } from '../collocation';
import { unlessSingular } from '../spectrum';
import { indices } from '../treatments';
import { type Dependent, hadamard, linear, mapped, sum } from './hadamard';
import type { Space } from './spaces';

export type Spaces = Record<'u' | 'v' | 'w', Space>;

export interface VonKarman {
  /** The linear plate. */
  bending: Matrix;
  /** The pressure that holds the plate at w. */
  pressure(w: Float64Array): Dependent;
  inPlane(w: Float64Array): { u: Float64Array; v: Float64Array };
}

/** ∂xʳ∂yˢ of one displacement, at the nodes of another. */
function operator(r: number, s: number, of: Space, at: Space): Matrix {
  const [x, y] = [r, s].map((order, way) =>
    submatrix(of[way].nodal[order], at[way].kept, indices(0, of[way].kept.length)),
  );
  return kronecker(x, y);
}

const beside = (left: Matrix, right: Matrix): Matrix => transposed(stacked([transposed(left), transposed(right)]));

export function vonKarman({ u, v, w }: Spaces, A: Symmetric3, D: Symmetric3): VonKarman {
  const [a11, a12, , a22, , a66] = A;
  const h1 = (of: Space, at: Space): Matrix =>
    combination([a11, operator(2, 0, of, at)], [a66, operator(0, 2, of, at)]);
  const h2 = (of: Space, at: Space): Matrix => combination([a12 + a66, operator(1, 1, of, at)]);
  const h3 = (of: Space, at: Space): Matrix =>
    combination([a22, operator(0, 2, of, at)], [a66, operator(2, 0, of, at)]);
  const slopes = (at: Space): Matrix[] => [operator(1, 0, w, at), operator(0, 1, w, at)];

  // H₂ alone is singular on a symmetric grid of odd order, so the whole block is inverted, once.
  const block = stacked([beside(h1(u, u), h2(v, u)), beside(h2(u, v), h3(v, v))]);
  const inverse = unlessSingular(() => solveDense(block, identity(block.rows)));
  const [all, split] = [indices(0, block.rows), u[0].kept.length * u[1].kept.length];
  const [toU, toV] = [all.slice(0, split), all.slice(split)].map((rows) => submatrix(inverse, rows, all));
  const strainsOfForce = [
    product(operator(1, 0, u, w), toU),
    product(operator(0, 1, v, w), toV),
    combination([1, product(operator(0, 1, u, w), toU)], [1, product(operator(1, 0, v, w), toV)]),
  ];
  const forceFactors = [
    stacked([slopes(u)[0], slopes(v)[1]]),
    stacked([h1(w, u), h3(w, v)]),
    stacked([slopes(u)[1], slopes(v)[0]]),
    stacked([h2(w, u), h2(w, v)]),
  ];
  /** The right sides of both in-plane equations. */
  const force = (values: Float64Array): Dependent => {
    const [slope, direct, otherSlope, crossed] = forceFactors.map((matrix) => linear(matrix, values));
    const { value, jacobian } = sum([-1, hadamard(slope, direct)], [-1, hadamard(otherSlope, crossed)]);
    return { value, jacobian: lazy(jacobian) };
  };

  const bending = combination(
    [D[0], operator(4, 0, w, w)],
    [2 * (D[1] + 2 * D[5]), operator(2, 2, w, w)],
    [D[3], operator(0, 4, w, w)],
  );
  const ofW = [...slopes(w), operator(2, 0, w, w), operator(0, 2, w, w), operator(1, 1, w, w)];
  return {
    bending,
    pressure(values) {
      const [x, y, xx, yy, xy] = ofW.map((matrix) => linear(matrix, values));
      const forces = force(values);
      const [ux, vy, shear] = strainsOfForce.map((matrix) => mapped(matrix, forces));
      // N : ∇∇w, gathered by strain so that each costly Jacobian is formed once.
      return sum(
        [1, linear(bending, values)],
        [-1, hadamard(sum([1, ux], [0.5, hadamard(x, x)]), sum([a11, xx], [a12, yy]))],
        [-1, hadamard(sum([1, vy], [0.5, hadamard(y, y)]), sum([a12, xx], [a22, yy]))],
        [-2 * a66, hadamard(sum([1, shear], [1, hadamard(x, y)]), xy)],
      );
    },
    inPlane(values) {
      const { value } = force(values);
      return { u: applyTo(toU, value), v: applyTo(toV, value) };
    },
  };
}
