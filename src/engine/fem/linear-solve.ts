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
  /** The same of the factor alone. */
  unrefined: number;
}

/** The loads are solved side by side, so that each sweep of the matrices serves them all. */
export function solveRefined(
  apply: (vectors: Float64Array[]) => Float64Array[],
  factor: Factor,
  loads: Float64Array[],
  tolerance: number,
): LinearSolution[] {
  const solutions = factor.solveMany(loads).map((x) => ({ x, roundOff: 0, unrefined: 0 }));
  if (tolerance === Infinity) return solutions;
  const images = apply(solutions.map(({ x }) => x));
  let open = solutions
    .map((solution, k) => ({
      solution,
      energy: dot(solution.x, loads[k]),
      residual: addScaled(loads[k].slice(), -1, images[k]),
      direction: images[k],
      size: Infinity,
    }))
    .filter(({ energy }) => energy > 0);
  for (let iteration = 0; ; iteration++) {
    const corrections = factor.solveMany(open.map(({ residual }) => residual));
    open = open.filter((own, k) => {
      const size = dot(corrections[k], own.residual);
      own.solution.roundOff = Math.sqrt(Math.abs(size) / own.energy);
      if (iteration === 0) own.solution.unrefined = own.solution.roundOff;
      if (own.solution.roundOff <= tolerance || iteration === MOST_ITERATIONS) {
        addScaled(own.solution.x, 1, corrections[k]);
        return false;
      }
      own.direction = addScaled(corrections[k], size / own.size, own.direction);
      own.size = size;
      return true;
    });
    if (open.length === 0) return solutions;
    for (const [k, image] of apply(open.map(({ direction }) => direction)).entries()) {
      const { solution, residual, direction, size } = open[k];
      const step = size / dot(direction, image);
      addScaled(solution.x, step, direction);
      addScaled(residual, -step, image);
    }
  }
}
