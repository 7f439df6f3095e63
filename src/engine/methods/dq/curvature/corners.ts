import { distance } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import type { Rectangle } from '../frame';

/** As fractions of the sides. */
export const CORNERS: Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** The place in `CORNERS` of the corner at a point, or −1. */
export function cornerAt({ place, sides }: Rectangle, at: Point): number {
  return CORNERS.findIndex((corner) => distance(place(...corner), at) <= 5e-5 * Math.min(...sides));
}
