/** Which elements take the exact solution of a concentrated load. */
import type { Frame } from '../../../geometry/domain-types';
import { closestOnCurve, toUnit } from '../../../geometry/loops';
import { distance, distanceToChord, distanceToPolygon } from '../../../geometry/plane';
import { constantValue } from '../../../model/expression';
import type { Load, Point } from '../../../model/types';
import { polygonOf, type Tiling } from './cells';
import { type Concentrated, discLoad, lineLoad } from './concentrated';

/** `index` is the load's place in the model. A force on a side or a node loads the frame. */
export type Placed = { index: number } & (
  | { exact: Concentrated; cells: Set<number> }
  | { side: number; t: number; force: number }
);

/** As near as the geometry snaps. */
const ON_THE_SIDE = 1e-5;

function concentrated(frame: Frame, load: Load): Concentrated | null {
  const { size } = frame;
  if (load.type === 'point') return discLoad(toUnit(frame, load.at), 0, load.value * size ** 2);
  if (load.type !== 'line' && load.type !== 'pressure') return null;
  const value = Number(constantValue(load.value));
  if (load.type === 'line') return lineLoad(toUnit(frame, load.from), toUnit(frame, load.to), value * size ** 3);
  if (load.over?.type !== 'circle') return null;
  const { center, radius } = load.over;
  return discLoad(toUnit(frame, center), radius / size, value * Math.PI * (radius * size) ** 2);
}

function gapToLoad(polygon: Point[], load: Concentrated): number {
  if (distanceToPolygon(polygon, load.anchor) === 0) return 0;
  // The distance to a convex set is convex along each chord.
  const alongChord = (from: Point, k: number): number => {
    const to = polygon[(k + 1) % polygon.length];
    const gap = (t: number): number =>
      load.distance([from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])]);
    let [low, high] = [0, 1];
    while (high - low > 1e-7) {
      const third = (high - low) / 3;
      if (gap(low + third) < gap(high - third)) high -= third;
      else low += third;
    }
    return gap(low);
  };
  return Math.min(...polygon.map(alongChord));
}

/** Null where the mesh must follow the load: it runs along a side, or touches an element that is not `ordinary`. */
export function placeLoad(tiling: Tiling, frame: Frame, ordinary: boolean[], load: Load, index: number): Placed | null {
  const exact = concentrated(frame, load);
  if (!exact) return null;
  for (const side of new Set(tiling.cells.flatMap(({ sides }) => sides.map((own) => own.side)))) {
    const { curve } = tiling.sides[side];
    const ends = [curve.point(0), curve.point(1)];
    if (load.type === 'point' && !(curve.straight && distanceToChord(ends[0], ends[1], exact.anchor) > ON_THE_SIDE)) {
      const { t, distance: gap } = closestOnCurve(curve, exact.anchor);
      if (gap <= ON_THE_SIDE) return { index, side, t, force: load.value * frame.size ** 2 };
    }
    const isInLine =
      load.type === 'line' && curve.straight && ends.every((end) => Math.abs(exact.level(end)) < ON_THE_SIDE);
    if (isInLine && gapToLoad(ends, exact) < ON_THE_SIDE) return null;
  }
  const cells = new Set<number>();
  for (const [k, cell] of tiling.cells.entries()) {
    const polygon = polygonOf(tiling, cell);
    const width = Math.max(...polygon.map((point) => distance(point, polygon[0])));
    if (exact.distance(polygon[0]) > 2.5 * width) continue;
    const gap = gapToLoad(polygon, exact);
    if (!ordinary[k] && gap < 1e-3 * width) return null;
    // Close neighbours take the solution too, since it is the part of their field that polynomials fit worst.
    if (ordinary[k] && gap < 1.5 * width) cells.add(k);
  }
  return { index, exact, cells };
}
