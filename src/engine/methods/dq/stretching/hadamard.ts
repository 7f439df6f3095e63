/** Vectors that carry their exact Jacobian through Hadamard and SJT products (Chen et al. 2000). */
import { applyTo, combination, type Matrix, product } from '../../../../numerics/matrix';
import { addScaled } from '../../../../numerics/vectors';

/** The Jacobian costs far more than the value, and is formed only when it is asked for. */
export interface Dependent {
  value: Float64Array;
  jacobian(): Matrix;
}

/** Fw, for the unknowns w themselves. */
export const linear = (matrix: Matrix, w: Float64Array): Dependent => ({
  value: applyTo(matrix, w),
  jacobian: () => matrix,
});

export const mapped = (matrix: Matrix, { value, jacobian }: Dependent): Dependent => ({
  value: applyTo(matrix, value),
  jacobian: () => product(matrix, jacobian()),
});

/** a ∘ b, whose Jacobian is a′ ◇ b + b′ ◇ a. */
export const hadamard = (a: Dependent, b: Dependent): Dependent => ({
  value: a.value.map((entry, k) => entry * b.value[k]),
  jacobian: () => combination([b.value, a.jacobian()], [a.value, b.jacobian()]),
});

export const sum = (...terms: [scale: number, term: Dependent][]): Dependent => ({
  value: terms.reduce(
    (total: Float64Array, [scale, { value }]) => addScaled(total, scale, value),
    new Float64Array(terms[0][1].value.length),
  ),
  jacobian: () => combination(...terms.map(([scale, term]): [number, Matrix] => [scale, term.jacobian()])),
});
