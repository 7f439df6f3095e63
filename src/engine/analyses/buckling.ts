/** Linear buckling: K x = λ G x, where G is the geometric stiffness of the membrane state with its sign turned. */
import { PlateError } from '../../model/failure';
import { lowestEigenpairs } from '../../numerics/eigen/lanczos';
import { type ElementMatrix, NotPositiveDefiniteError } from '../../numerics/sparse';
import type { Discretisation } from './discretisation';
import { polish } from './polish';

export const DEFAULT_BUCKLING_COUNT = 1;

/** The membrane state is past the first buckling load, so an analysis about the flat plate means nothing. */
export class BuckledError extends Error {}

export interface BucklingSolution {
  /** The lowest positive ones; fewer than were asked for where there are no more. */
  factors: number[];
  /** With xᵀGx = 1. */
  shapes: Float64Array[];
  confirmed: boolean;
  roundOff: number;
}

/** `smallFactor` is one far below any at which bending could give way, which steadies a plate that only tension holds. */
export function solveBuckling(
  plate: Discretisation,
  softening: ElementMatrix,
  count: number,
  tolerance: number,
  confirm: boolean,
  smallFactor: number,
): BucklingSolution {
  const { symbolic, stiffness, loose } = plate;
  const shift = loose ? smallFactor : 0;
  try {
    const rounded = lowestEigenpairs({ symbolic, stiffness, mass: softening, count, shift, tolerance, confirm });
    const { values, vectors, roundOff } = polish(plate, softening, shift, rounded, tolerance);
    return {
      factors: [...values.subarray(0, count)],
      shapes: vectors.slice(0, count),
      confirmed: rounded.confirmed,
      roundOff,
    };
  } catch (error) {
    if (!loose || !(error instanceof NotPositiveDefiniteError)) throw error;
    throw new PlateError(
      'unsupported-plate',
      'The supports let the plate tip as a rigid body, and its membrane forces tip it over at any load. Clamp an edge, or add a support.',
    );
  }
}
