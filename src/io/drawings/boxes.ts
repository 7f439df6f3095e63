/** The rectangles that curves take up, by which a reader tells a plate from what lies behind it. */
import { extremePoints } from '../../geometry/measures';
import { type Box, boxAround, boxHolds } from '../../geometry/plane';
import type { Stroke } from './drawing';
import { strokeCurve } from './strokes';

export function strokesBox(strokes: Stroke[]): Box {
  return boxAround(
    strokes.flatMap((stroke) => (stroke.curve ? extremePoints(strokeCurve(stroke)) : [stroke.from, stroke.to])),
  );
}

/** Zero for the box of nothing. */
export const boxArea = ({ left, right, bottom, top }: Box): number =>
  Math.max(right - left, 0) * Math.max(top - bottom, 0);

export function boxContains(outer: Box, { left, right, bottom, top }: Box, margin: number): boolean {
  return boxHolds(outer, [left, bottom], margin) && boxHolds(outer, [right, top], margin);
}
