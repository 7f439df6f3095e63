/** Newton's method within each load increment, with a line search on the potential energy. */
import { PlateError } from '../../../model/failure';
import { addScaled, dot } from '../../../numerics/vectors';
import type { LumpedPlate } from './plate';

const MOST_ITERATIONS = 80;
const MOST_HALVINGS = 60;
/**
 * The work of a correction against that of the load. Below the first, the energy is too flat to search. Below
 * the second, the error that the correction leaves is about as small.
 */
const [NEAR, CONVERGED] = [1e-9, 1e-11];

/** A correction that lowers the energy, and whether the true tangent gave it. */
function descend(
  plate: LumpedPlate,
  from: Float64Array,
  load: Float64Array,
): { step: Float64Array; work: number; stable: boolean } {
  const attempt = (stable: boolean): ReturnType<typeof descend> => {
    const [{ displacement, residual }] = plate.correct(from, [load], stable);
    return { step: displacement, work: dot(displacement, residual), stable };
  };
  try {
    return attempt(true);
  } catch (error) {
    // On the way to equilibrium, compression can make the true tangent indefinite.
    if (!(error instanceof PlateError)) throw error;
    return attempt(false);
  }
}

/** A stable equilibrium, or null. */
async function settle(
  plate: LumpedPlate,
  start: Float64Array,
  load: Float64Array,
  pause: () => Promise<void>,
): Promise<Float64Array | null> {
  let displacement = start;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    await pause();
    const { step, work, stable } = descend(plate, displacement, load);
    const scale = Math.abs(dot(displacement, load));
    const moved = (share: number): Float64Array => addScaled(displacement.slice(), share, step);
    if (work <= CONVERGED * scale) return stable ? moved(1) : null;
    let share = 1;
    if (work > NEAR * scale) {
      const before = plate.potential(displacement, load);
      for (let halvings = 0; !(plate.potential(moved(share), load) <= before - 1e-4 * share * work); share /= 2)
        if (++halvings > MOST_HALVINGS) return null;
    }
    displacement = moved(share);
  }
  return null;
}

/** The displacement at each factor in turn, as far as there is an equilibrium. */
export async function followFactors(
  plate: LumpedPlate,
  load: Float64Array,
  factors: number[],
  steps: number,
  pause: () => Promise<void>,
): Promise<Float64Array[]> {
  const longest = Math.max(...factors.map(Math.abs)) / steps;
  const path: Float64Array[] = [];
  let displacement: Float64Array = new Float64Array(load.length);
  let reached = 0;
  for (const target of factors) {
    const count = target === reached ? 0 : Math.max(1, Math.ceil(Math.abs(target - reached) / longest - 1e-9));
    for (let k = 1; k <= count; k++) {
      const factor = target + ((reached - target) * (count - k)) / count;
      // With no load the plate is flat, and there is no work to measure convergence against.
      const start = Math.abs(factor) < 1e-9 * longest ? new Float64Array(load.length) : displacement;
      const next = await settle(
        plate,
        start,
        load.map((force) => factor * force),
        pause,
      );
      if (!next) return path;
      displacement = next;
    }
    path.push(displacement);
    reached = target;
  }
  return path;
}
