/** Apart from the survey, so that the page need not load a mesher for them. */
import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { Points } from '../solution';

export function pointAt(points: Points, index: number): Point {
  return [points[2 * index], points[2 * index + 1]];
}

export function isNear(point: Point, places: Point[], reach: number): boolean {
  return places.some((place) => distance(place, point) < reach);
}
