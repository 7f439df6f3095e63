import { loopArea } from '../../geometry/loops';
import type { Loop } from '../../model/types';

/** 1 where the plate lies to the left of the loop's direction, so that the outside is to its right; else −1. */
export function outerSide(loop: Loop, index: number): number {
  return loopArea(loop) > 0 === (index === 0) ? 1 : -1;
}
