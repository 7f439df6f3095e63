/** The length that tolerances are measured against. */
import { type Box, boxAround, joinBoxes } from '../../../geometry/plane';
import { PlateError } from '../../../model/failure';
import type { Figure } from '../drawing';
import { boxSize, definingPoints } from '../strokes';

/** A drawing that is this many times its size from the origin has only a few digits left for its shape. */
const FARTHEST = 1e11;
/** Far below any plate in any unit, and far above a size whose area rounds to 0. */
const SMALLEST = 1e-30;
/** Against the size of a group: an empty band this wide parts it in two. */
const BAND = 0.02;
/** A lone line this many times longer than nearly everything else is a construction line. */
const ENDLESS = 20;

interface Boxed {
  box: Box;
}

function partedAlong(items: Boxed[], low: 'left' | 'bottom', high: 'right' | 'top'): Boxed[][] {
  const band = BAND * boxSize(joinBoxes(items));
  const groups: Boxed[][] = [];
  let end = -Infinity;
  for (const item of items.toSorted((a, b) => a.box[low] - b.box[low])) {
    if (item.box[low] > end + band) groups.push([]);
    groups[groups.length - 1].push(item);
    end = Math.max(end, item.box[high]);
  }
  return groups;
}

const largerBox = (a: Box, b: Box): Box => (boxSize(b) > boxSize(a) ? b : a);

function largestGroup(items: Boxed[], depth: number): Box {
  const groups = partedAlong(items, 'left', 'right').flatMap((group) => partedAlong(group, 'bottom', 'top'));
  if (groups.length === 1 || depth === 0) return joinBoxes(items);
  return groups.map((group) => largestGroup(group, depth - 1)).reduce(largerBox);
}

/** Of the largest group of figures, so that neither a distant stray nor a row of parts coarsens the work. */
export function drawingSize(figures: Figure[]): number {
  const items = figures.map(({ strokes }) => ({
    box: boxAround(strokes.flatMap(definingPoints)),
    isLine: strokes.length === 1 && !strokes[0].curve,
  }));
  const sizes = items.map(({ box }) => boxSize(box)).sort((a, b) => b - a);
  const longest = ENDLESS * (sizes[Math.min(2, sizes.length - 1)] || Infinity);
  const box = largestGroup(
    items.filter(({ box, isLine }) => !isLine || boxSize(box) <= longest),
    4,
  );
  const size = boxSize(box);
  if (size < SMALLEST) throw new PlateError('invalid-geometry', 'The drawing has next to no size. Scale it up.');
  if (Math.max(-box.left, box.right, -box.bottom, box.top) <= FARTHEST * size) return size;
  throw new PlateError('invalid-geometry', 'The drawing lies too far from the origin for its size. Move it nearer.');
}
