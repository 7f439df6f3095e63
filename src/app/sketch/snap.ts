import type { Point } from '../../model/types';
import { roundStep, tidy, type Unit } from '../../model/units';
import { currentUnit } from '../store/preferences';
import type { Pointer } from './tools/tool';

const FINEST_GRID_PIXELS = 5;

/** The spacing of the fine grid in metres: a round number of display units. */
export function gridStep(pixel: number, { size }: Unit): number {
  return roundStep((FINEST_GRID_PIXELS * pixel) / size) * size;
}

/** Alt turns snapping off. */
export function snapLength(length: number, { pixel, alt }: Pointer): number {
  const step = gridStep(pixel, currentUnit('length'));
  return alt ? length : tidy(Math.round(length / step) * step);
}

export function snap(pointer: Pointer, [x, y]: Point = pointer.at): Point {
  return [snapLength(x, pointer), snapLength(y, pointer)];
}
