/** Finishes eigenpairs of the rounded stiffness by Rayleigh–Ritz on the precise one. */
import type { Eigenpairs as RoundedPairs } from '../../numerics/eigen/lanczos';
import { symmetricEigen } from '../../numerics/eigen/symmetric';
import { applyMatrix, type ElementMatrix, factorise } from '../../numerics/sparse';
import { addScaled, combinations, innerProducts } from '../../numerics/vectors';
import type { Discretisation } from '../physics/discretisation';

export interface Eigenpairs {
  values: Float64Array;
  vectors: Float64Array[];
}

const MOST_CORRECTIONS = 8;

/** On the estimate of rounding, which was never seen to be too low. */
const SAFETY = 10;

/** Against the shift: how well the zero of a rigid motion must be known, to tell it from an unstable plate. */
const STILL = 1e-6;

/** The basis is orthonormal in the mass. */
function rayleighRitz(plate: Discretisation, basis: Float64Array[]): Eigenpairs {
  const { values, vectors } = symmetricEigen(basis.length, plate.projectStiffness(basis));
  return { values, vectors: combinations(vectors, basis) };
}

/** A direction that keeps less than this share of its energy beside the others is round-off. */
const DEPENDENT = 1e-10;

/**
 * The lowest `count` pairs in a space that holds the last ones, so they never get worse (Knyazev 2001). The basis is
 * made orthonormal in K − shift · M, because in buckling M is not definite.
 */
function lowestWithin(
  plate: Discretisation,
  mass: ElementMatrix,
  shift: number,
  basis: Float64Array[],
  count: number,
): Eigenpairs {
  const inertia = (vectors: Float64Array[]): Float64Array =>
    innerProducts(
      vectors,
      vectors.map((vector) => applyMatrix(mass, vector)),
    );
  const n = basis.length;
  const energy = addScaled(plate.projectStiffness(basis), -shift, inertia(basis));
  const scales = basis.map((_, k) => (energy[k * (n + 1)] > 0 ? energy[k * (n + 1)] ** -0.5 : 0));
  const axes = symmetricEigen(
    n,
    energy.map((entry, k) => entry * scales[k % n] * scales[Math.floor(k / n)]),
  );
  const weights = axes.vectors.map((entry, k) => (entry * scales[k % n]) / Math.sqrt(axes.values[Math.floor(k / n)]));
  const kept = combinations(weights.subarray(n * axes.values.findIndex((value) => value > DEPENDENT)), basis);
  const { values, vectors } = symmetricEigen(
    kept.length,
    inertia(kept).map((entry) => -entry),
  );
  const lowest = vectors
    .subarray(0, count * kept.length)
    .map((entry, k) => entry / Math.sqrt(-values[Math.floor(k / kept.length)]));
  return rayleighRitz(plate, combinations(lowest, kept));
}

/**
 * Pairs that rounding cannot have moved are left as they are. Where it has visibly changed the stiffness, the rounded
 * factor goes on to correct the vectors. `roundOff` includes what the iteration left.
 */
export function polish(
  plate: Discretisation,
  mass: ElementMatrix,
  shift: number,
  rounded: RoundedPairs,
  tolerance: number,
): Eigenpairs & { roundOff: number } {
  const still = plate.rigidModes + plate.hiddenModes;
  const shares = rounded.rounding.map((moved, k) => (SAFETY * moved) / Math.abs(k < still ? shift : rounded.values[k]));
  if (shares.every((share, k) => share <= (k < still ? STILL : tolerance)))
    return { ...rounded, roundOff: rounded.error + Math.max(0, ...shares.slice(still)) };
  const change = (a: Eigenpairs, b: Eigenpairs): number =>
    Math.max(...a.values.map((value, k) => (k < still ? 0 : Math.abs(b.values[k] / value - 1))));
  let pairs = rayleighRitz(plate, rounded.vectors);
  // An error in the vectors enters a Rayleigh quotient squared.
  let roundOff = 100 * change(pairs, rounded) ** 2;
  if (roundOff <= tolerance) return { ...pairs, roundOff: rounded.error + roundOff };
  const factor = factorise(plate.symbolic, [
    { matrix: plate.stiffness, scale: 1 },
    { matrix: mass, scale: -shift },
  ]);
  for (let step = 0; step < MOST_CORRECTIONS && roundOff > tolerance; step++) {
    const { values, vectors } = pairs;
    const residuals = plate
      .applyStiffness(vectors)
      .map((force, k) => addScaled(force, -values[k], applyMatrix(mass, vectors[k])));
    const next = lowestWithin(plate, mass, shift, [...vectors, ...factor.solveMany(residuals)], vectors.length);
    roundOff = change(next, pairs);
    pairs = next;
  }
  return { ...pairs, roundOff: rounded.error + roundOff };
}
