import { type RefObject, useLayoutEffect, useState } from 'react';
import type { Box } from '../../../geometry/plane';
import editing from '../../sketch/editing.module.css';
import { useSelection } from '../../store/selection';

const KEPT_CLEAR = `[data-label], .${editing.action}`;

/** Where the sketch that holds `anchor` has values and buttons of its own, in pixels. Tags keep clear of these. */
export function useObstacles(anchor: RefObject<SVGGElement | null>): Box[] {
  const [boxes, setBoxes] = useState<Box[]>([]);
  // Selecting something brings out its buttons.
  useSelection(({ selected }) => selected);
  useLayoutEffect(() => {
    const canvas = anchor.current?.ownerSVGElement;
    if (!canvas) return;
    const origin = canvas.getBoundingClientRect();
    const found = [...(canvas.parentElement ?? canvas).querySelectorAll(KEPT_CLEAR)].map((element): Box => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const [left, bottom] = [Math.round(x - origin.x), Math.round(y - origin.y)];
      return { left, right: left + Math.round(width), bottom, top: bottom + Math.round(height) };
    });
    if (JSON.stringify(found) !== JSON.stringify(boxes)) setBoxes(found);
  });
  return boxes;
}
