/** Whether a closed chain of strokes can bound a plate. */
import { type Box, boxAround, forMeetingPairs, joinBoxes } from '../../geometry/plane';
import { PlateError } from '../../model/failure';
import type { Stroke } from './drawing';
import { type Effort, EXACT_TEST } from './limits';
import { faultOf, toLoop } from './loops';
import { boxSize, definingPoints } from './strokes';

/** A loop that is this many times its size from the origin has only a few digits left for its shape. */
const FARTHEST = 1e11;
/** Far below any plate in any unit, and far above a size whose area rounds to 0. */
const SMALLEST = 1e-30;

function lostInRounding(box: Box): PlateError | undefined {
  if (boxSize(box) < SMALLEST)
    return new PlateError('invalid-geometry', 'The outline has next to no size. Scale it up.');
  if (Math.max(-box.left, box.right, -box.bottom, box.top) <= FARTHEST * boxSize(box)) return undefined;
  return new PlateError('invalid-geometry', 'The outline lies too far from the origin for its size. Move it nearer.');
}

export type ChainCheck = (chain: Stroke[]) => PlateError | undefined;

/** Checks each chain once. To see that it does not meet itself takes a test of every pair of strokes that come near. */
export function chainChecker(effort: Effort): ChainCheck {
  const faults = new Map<Stroke[], PlateError | undefined>();
  return (chain) => {
    if (!faults.has(chain)) {
      const boxes = chain.map((stroke) => ({ box: boxAround(definingPoints(stroke)) }));
      forMeetingPairs(boxes, 0, () => effort.spend(EXACT_TEST));
      const loop = toLoop(chain);
      faults.set(chain, lostInRounding(joinBoxes(boxes)) ?? (loop.type === 'circle' ? undefined : faultOf(loop)));
    }
    return faults.get(chain);
  };
}
