/** Finishes eigenpairs of the rounded stiffness by Rayleigh–Ritz on the precise one. */
import { generalisedEigen, symmetricEigen } from '../../numerics/eigen/symmetric';
import { applyMatrix, type ElementMatrix, factorise } from '../../numerics/sparse';
import { addScaled, combinations, innerProducts } from '../../numerics/vectors';
import type { Discretisation } from './discretisation';

export interface Eigenpairs {
  values: Float64Array;
  vectors: Float64Array[];
}

const MOST_CORRECTIONS = 8;

/** Without `gramian` the basis is orthonormal in the mass. */
function rayleighRitz(plate: Discretisation, basis: Float64Array[], gramian?: Float64Array): Eigenpairs {
  const stiffness = plate.projectStiffness(basis);
  const { values, vectors } = gramian
    ? generalisedEigen(basis.length, stiffness, gramian)
    : symmetricEigen(basis.length, stiffness);
  return { values, vectors: combinations(vectors, basis) };
}

/** Where rounding has visibly changed the stiffness, the rounded factor goes on to correct the vectors. */
export function polish(
  plate: Discretisation,
  mass: ElementMatrix,
  shift: number,
  rounded: Eigenpairs,
  tolerance: number,
): Eigenpairs & { roundOff: number } {
  if (rounded.vectors.length === 0) return { ...rounded, roundOff: 0 };
  const still = plate.rigidModes + plate.hiddenModes;
  const change = (a: Eigenpairs, b: Eigenpairs): number =>
    Math.max(...a.values.map((value, k) => (k < still ? 0 : Math.abs(b.values[k] / value - 1))));
  let pairs = rayleighRitz(plate, rounded.vectors);
  // An error in the vectors enters a Rayleigh quotient squared.
  let roundOff = 100 * change(pairs, rounded) ** 2;
  if (roundOff <= tolerance) return { ...pairs, roundOff };
  const factor = factorise(plate.symbolic, [
    { matrix: plate.stiffness, scale: 1 },
    { matrix: mass, scale: -shift },
  ]);
  for (let step = 0; step < MOST_CORRECTIONS && roundOff > tolerance; step++) {
    const { values, vectors } = pairs;
    const residuals = plate
      .applyStiffness(vectors)
      .map((force, k) => addScaled(force, -values[k], applyMatrix(mass, vectors[k])));
    const basis = factor.solveMany(residuals).map((correction, k) => addScaled(vectors[k].slice(), -1, correction));
    const next = rayleighRitz(
      plate,
      basis,
      innerProducts(
        basis,
        basis.map((vector) => applyMatrix(mass, vector)),
      ),
    );
    roundOff = change(next, pairs);
    pairs = next;
  }
  return { ...pairs, roundOff };
}
