import KDBush from 'kdbush';
import type { Point } from '../model/types';
import type { Box } from './plane';

/** The indices of the points within `margin` of a box, in no order. */
export type PointsNear = (box: Box, margin: number) => number[];

export function indexPoints(points: readonly Point[]): PointsNear {
  const tree = new KDBush(points.length);
  for (const [x, y] of points) tree.add(x, y);
  tree.finish();
  return ({ left, bottom, right, top }, margin) =>
    tree.range(left - margin, bottom - margin, right + margin, top + margin);
}
