/** The nonlinear beam as ü + Ru + n(u) = f, with time in the units of `unitSpan`. */

import { EigenvalueDecomposition } from 'ml-matrix';
import { PlateError } from '../../../../model/failure';
import { solveDense } from '../../../../numerics/lu';
import {
  accumulate,
  applyTo,
  combination,
  identity,
  type Matrix,
  product,
  rowOf,
  tabulate,
  transposed,
} from '../../../../numerics/matrix';
import { dot } from '../../../../numerics/vectors';
import { type CubicSystem, cubicForce, times } from '../../../beam/periodic/balance';
import type { BeamProblem } from '../../../beam/problem';
import { unlessSingular } from '../spectrum';
import { indices } from '../treatments';
import { unitSpan } from './scheme';
import { type Span, stiffnessOf } from './span';

export interface Oscillator extends CubicSystem {
  /** The moduli of R's eigenvalues, rising. The first `real` are real and positive. */
  squares: number[];
  real: number;
  /** R's eigenvectors as columns, with the two parts of a complex one side by side, and the inverse of that. */
  modes: Matrix;
  toModes: Matrix;
}

function restoringOf(problem: BeamProblem, { size, sampled, project, integral }: Span): Oscillator['restoring'] {
  const [axial, cubic] = [problem.EA / (2 * problem.EI), problem.cubic * unitSpan(problem).compliance];
  // ∫w′² = −∫ww″, since both ends are held.
  const half = product(transposed(sampled[0]), combination([integral.map((weight) => -weight / 2), sampled[2]]));
  const stretch = combination([1, half], [1, transposed(half)]);
  const curvature = product(project, sampled[2]);
  return (u) => {
    const [pull, bend] = [times(stretch, u), times(curvature, u)];
    const tension = axial * dot(pull, u);
    const tangent = tabulate(size, size, (i, j) => -2 * axial * bend[i] * pull[j]);
    accumulate(tangent, -tension, curvature);
    if (cubic !== 0) {
      const springs = applyTo(sampled[0], u).map((w) => 3 * cubic * w * w);
      accumulate(tangent, 1, product(project, combination([springs, sampled[0]])));
    }
    return cubicForce(tangent, u);
  };
}

export function oscillatorOf(problem: BeamProblem, span: Span): Oscillator {
  const { size } = span;
  const { tension, bed } = unitSpan(problem);
  const stiffness = stiffnessOf(span, tension, bed);
  // The inverse has the lowest modes as its largest, and so to full precision.
  const inverse = unlessSingular(() => solveDense(stiffness, identity(size)));
  const eigen = new EigenvalueDecomposition(indices(0, size).map((i) => [...rowOf(inverse, i)]));
  const { realEigenvalues: re, imaginaryEigenvalues: im, eigenvectorMatrix: vectors } = eigen;
  const square = (k: number): number => 1 / Math.hypot(re[k], im[k]);
  const order = indices(0, size).sort((a, b) => square(a) - square(b));
  const real = [...order.map((k) => im[k] === 0 && re[k] > 0), false].indexOf(false);
  if (real === 0) {
    const message = 'The lowest eigenvalue on this grid is negative or complex. Use more points or another grid.';
    throw new PlateError('no-convergence', message, { path: 'method' });
  }
  const modes = tabulate(size, size, (i, j) => vectors.get(i, order[j]));
  const toModes = unlessSingular(() => solveDense(modes, identity(size)));
  return { size, stiffness, restoring: restoringOf(problem, span), squares: order.map(square), real, modes, toModes };
}

/** The deflection at x, from 0 to 1, for each unknown. */
export function probeRow(span: Span, x: number): Float64Array {
  const units = identity(span.size);
  return new Float64Array(span.size).map((_, k) => span.curve(rowOf(units, k))(x, 0));
}
