/** Finds the element under a point, through a grid of buckets. */
import { boxAround, clamp, distanceToChord } from '../../../geometry/plane';
import type { Point } from '../../../model/types';

/** Zero inside the polygon, which may be concave. */
function gapTo(corners: Point[], x: number, y: number): number {
  let inside = false;
  for (let k = 0, j = corners.length - 1; k < corners.length; j = k++) {
    const [a, b] = [corners[j], corners[k]];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  }
  if (inside) return 0;
  return Math.min(...corners.map((from, k) => distanceToChord(from, corners[(k + 1) % corners.length], [x, y])));
}

/** A point off the mesh gets the nearest element. */
export function elementLocator(elements: { corners: Point[] }[]): (x: number, y: number) => number {
  const { left, right, bottom, top } = boxAround(elements.flatMap(({ corners }) => corners));
  const min = [left, bottom];
  const max = [right, top];
  const count = Math.ceil(Math.sqrt(elements.length));
  const bucket = (value: number, k: number): number =>
    clamp(Math.floor(((value - min[k]) / (max[k] - min[k])) * count), 0, count - 1);
  const buckets = Array.from({ length: count * count }, (): number[] => []);
  elements.forEach(({ corners }, element) => {
    const box = boxAround(corners);
    for (let j = bucket(box.bottom, 1); j <= bucket(box.top, 1); j++)
      for (let i = bucket(box.left, 0); i <= bucket(box.right, 0); i++) buckets[j * count + i].push(element);
  });
  const width = Math.min(max[0] - min[0], max[1] - min[1]) / count;
  return (x, y) => {
    const [column, row] = [bucket(x, 0), bucket(y, 1)];
    let [nearest, least] = [0, Infinity];
    for (let ring = 0; ring < count && least > (ring - 1) * width; ring++) {
      for (let j = Math.max(0, row - ring); j <= Math.min(count - 1, row + ring); j++) {
        for (let i = Math.max(0, column - ring); i <= Math.min(count - 1, column + ring); i++) {
          if (Math.max(Math.abs(i - column), Math.abs(j - row)) < ring) continue;
          for (const element of buckets[j * count + i]) {
            const gap = gapTo(elements[element].corners, x, y);
            if (gap === 0) return element;
            if (gap < least) [nearest, least] = [element, gap];
          }
        }
      }
    }
    return nearest;
  };
}
