import type { Loop } from '../../model/types';
import { loopView } from './loop-view';

/** 1 where the plate lies to the left of the loop's direction, so that the outside is to its right; else −1. */
export function outerSide(loop: Loop, index: number): number {
  return loopView(loop).anticlockwise === (index === 0) ? 1 : -1;
}
