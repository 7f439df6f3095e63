/** Newton's method on the deflection alone, from load factor to load factor, halving an increment that fails. */
import { SingularMatrixError, solveDense } from '../../../../numerics/lu';
import { addScaled, largestMagnitude } from '../../../../numerics/vectors';
import type { VonKarman } from './equations';

const MOST_ITERATIONS = 40;
const MOST_HALVINGS = 12;

/** Of the last correction against the deflection. What is left is about its square. */
const SETTLED = 1e-7;

async function settle(
  plate: VonKarman,
  start: Float64Array,
  load: Float64Array,
  pause: () => Promise<void>,
): Promise<Float64Array | null> {
  const w = start.slice();
  for (let iteration = 0, last = Infinity; iteration < MOST_ITERATIONS; iteration++) {
    await pause();
    const { value, jacobian } = plate.pressure(w);
    let correction: Float64Array;
    try {
      correction = solveDense(jacobian(), { rows: w.length, columns: 1, data: addScaled(value, -1, load) }).data;
    } catch (error) {
      if (error instanceof SingularMatrixError) return null;
      throw error;
    }
    const size = Math.abs(largestMagnitude(correction));
    // A correction that grows may end on a root of the grid that is none of the plate.
    if (!(size < last) || !correction.every(Number.isFinite)) return null;
    if (size <= SETTLED * Math.abs(largestMagnitude(addScaled(w, -1, correction)))) return w;
    last = size;
  }
  return null;
}

/** The deflection at each factor, as far as the first that cannot be reached. */
export async function followLoad(
  plate: VonKarman,
  load: Float64Array,
  factors: number[],
  steps: number,
  pause: () => Promise<void>,
): Promise<Float64Array[]> {
  const longest = Math.max(...factors.map(Math.abs)) / steps;
  const flat: Float64Array = new Float64Array(load.length);
  const path: Float64Array[] = [];
  let [w, reached] = [flat, 0];
  for (const target of factors) {
    if (target * reached <= 0) [w, reached] = [flat, 0];
    for (let step = longest, halvings = 0; reached !== target; ) {
      const gap = target - reached;
      const factor = Math.abs(gap) > 1.001 * step ? reached + Math.sign(gap) * step : target;
      const scaled = load.map((entry) => factor * entry);
      const next = await settle(plate, w, scaled, pause);
      if (!next && ++halvings > MOST_HALVINGS) return path;
      step = next ? Math.min(longest, 2 * step) : Math.abs(factor - reached) / 2;
      if (next) [w, reached] = [next, factor];
    }
    path.push(w);
  }
  return path;
}
