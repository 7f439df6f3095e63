import Flatbush from 'flatbush';
import { boxAround, distanceToPolygon } from '../../../geometry/plane';
import type { Point } from '../../../model/types';

/** Finds the polygons that hold a point or come within `margin` of it, in order. A point off them all gets the nearest. */
export function polygonLocator(polygons: Point[][], margin = 0): (point: Point) => number[] {
  const tree = new Flatbush(polygons.length);
  for (const { left, bottom, right, top } of polygons.map((corners) => boxAround(corners)))
    tree.add(left, bottom, right, top);
  tree.finish();
  return (point) => {
    const [x, y] = point;
    const gapsWithin = (radius: number): [polygon: number, gap: number][] =>
      tree
        .search(x - radius, y - radius, x + radius, y + radius)
        .map((k) => [k, distanceToPolygon(polygons[k], point)]);
    let gaps = gapsWithin(2 * margin);
    // Twice as far as a near polygon, so that round-off cannot leave it out.
    if (!gaps.some(([, gap]) => gap <= margin))
      gaps = gapsWithin(2 * distanceToPolygon(polygons[tree.neighbors(x, y, 1)[0]], point) + margin);
    const least = Math.min(...gaps.map(([, gap]) => gap));
    return gaps.flatMap(([k, gap]) => (gap <= least + margin ? k : [])).sort((a, b) => a - b);
  };
}
