/**
 * Kx = f by conjugate gradients (Hestenes and Stiefel 1952) on the precise product, preconditioned by the factor of the
 * rounded matrix. On a well-shaped mesh the first correction is already negligible.
 */
import type { Factor } from '../../numerics/sparse';
import { addScaled, dot } from '../../numerics/vectors';

const MOST_ITERATIONS = 40;

export interface LinearSolution {
  x: Float64Array;
  /** The relative error that is left, in the energy norm. */
  roundOff: number;
}

export function solveRefined(
  apply: (x: Float64Array) => Float64Array,
  factor: Factor,
  load: Float64Array,
  tolerance: number,
): LinearSolution {
  const x = factor.solve(load);
  const energy = dot(x, load);
  if (!(energy > 0) || tolerance === Infinity) return { x, roundOff: 0 };
  const residual = addScaled(load.slice(), -1, apply(x));
  let direction: Float64Array | null = null;
  let previous = 0;
  for (let iteration = 0; ; iteration++) {
    const correction = factor.solve(residual);
    const size = dot(correction, residual);
    const roundOff = Math.sqrt(Math.abs(size) / energy);
    if (roundOff <= tolerance || iteration === MOST_ITERATIONS) return { x: addScaled(x, 1, correction), roundOff };
    direction = direction ? addScaled(correction, size / previous, direction) : correction;
    const image = apply(direction);
    const step = size / dot(direction, image);
    addScaled(x, step, direction);
    addScaled(residual, -step, image);
    previous = size;
  }
}
