import { sumBy } from 'es-toolkit';
import { meanOf, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';

/**
 * The gradient of the least-squares plane through a value of 1 at each point in turn, and 0 at the others. The `ridge`
 * leaves the plane level in a direction along which the points do not spread.
 */
export function planeSlopes(points: Point[], ridge: number): Point[] {
  const mean = meanOf(points);
  const offsets = points.map((point) => minus(point, mean));
  const spread = (i: number, j: number): number => sumBy(offsets, (offset) => offset[i] * offset[j]);
  const shift = ridge * (spread(0, 0) + spread(1, 1));
  const [xx, xy, yy] = [spread(0, 0) + shift, spread(0, 1), spread(1, 1) + shift];
  const determinant = xx * yy - xy * xy || 1;
  return offsets.map(([x, y]) => [(yy * x - xy * y) / determinant, (xx * y - xy * x) / determinant]);
}
