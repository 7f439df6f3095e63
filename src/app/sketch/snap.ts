import type { Point } from '../../model/types';
import { roundStep, tidy, type Unit } from '../../model/units';

const FINEST_GRID_PIXELS = 5;

/** Lengths on the plate, in metres, that should feel the same at every zoom. */
export interface Zoom {
  pixel: number;
  /** The step of the fine grid. */
  grid: number;
  /** How near the pointer must come to take hold of something. */
  radius: number;
}

/** A pointer event with nothing of the DOM in it. */
export interface Pointer extends Zoom {
  /** In the model's coordinates. */
  at: Point;
  shift: boolean;
  alt: boolean;
}

/** The spacing of the fine grid in metres: a round number of display units. */
export function gridStep(pixel: number, { size }: Unit): number {
  return roundStep((FINEST_GRID_PIXELS * pixel) / size) * size;
}

/** Alt turns snapping off. */
export function snapLength(length: number, { grid, alt }: Pointer): number {
  return alt ? length : tidy(Math.round(length / grid) * grid);
}

export function snap(pointer: Pointer): Point {
  return [snapLength(pointer.at[0], pointer), snapLength(pointer.at[1], pointer)];
}
