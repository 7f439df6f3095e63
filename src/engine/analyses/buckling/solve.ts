/** Linear buckling: K x = λ G x, where G is the geometric stiffness of the membrane state with its sign turned. */
import { PlateError } from '../../../model/failure';
import { lowestEigenpairs } from '../../../numerics/eigen/lanczos';
import { countNegativePivots, type ElementMatrix, NotPositiveDefiniteError } from '../../../numerics/sparse';
import type { Discretisation } from '../../physics/discretisation';
import { polish } from '../polish';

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

/** The factors that are searched, as a multiple of `smallFactor`, and the halvings that narrow that to about 3. */
const SEARCH = { range: 1e18, halvings: 5 };

/**
 * A shift a little under the lowest factor, from the inertia of K − λG, or null if there is no factor. Where tension
 * prevails, the negative factors are so much the smaller that Lanczos would not see past them from a shift of zero.
 */
function shiftUnderLowest(
  { symbolic, stiffness }: Discretisation,
  softening: ElementMatrix,
  smallFactor: number,
  safe: number,
): number | null {
  const buckled = (factor: number): boolean =>
    countNegativePivots(symbolic, [
      { matrix: stiffness, scale: 1 },
      { matrix: softening, scale: -factor },
    ]) > 0;
  let [low, high] = [smallFactor, SEARCH.range * smallFactor];
  if (!buckled(high)) return null;
  for (let step = 0; step < SEARCH.halvings; step++) {
    const middle = Math.sqrt(low * high);
    if (buckled(middle)) high = middle;
    else low = middle;
  }
  return low > smallFactor ? 0.9 * low : safe;
}

/**
 * `smallFactor` is one far below any at which bending could give way, which steadies a plate that only tension holds.
 * `taut` says that the forces are mostly tension.
 */
export function solveBuckling(
  plate: Discretisation,
  softening: ElementMatrix,
  count: number,
  tolerance: number,
  confirm: boolean,
  smallFactor: number,
  taut = false,
): BucklingSolution {
  const { symbolic, stiffness, loose } = plate;
  const safe = loose ? smallFactor : 0;
  const shift = taut ? shiftUnderLowest(plate, softening, smallFactor, safe) : safe;
  if (shift === null) return { factors: [], shapes: [], confirmed: true, roundOff: 0 };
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
