import { Slice } from 'lucide-react';
import { distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Pointer } from '../../sketch/snap';
import { snap } from '../../sketch/snap';
import type { Tool, ToolState } from '../../sketch/tools/tool';
import { useOverlays } from '../overlay/overlays';

/** Where an end of the cut lands. Shift keeps the cut along x or y. */
export function cutEnd(other: Point, pointer: Pointer): Point {
  const [x, y] = snap(pointer);
  if (!pointer.shift) return [x, y];
  return Math.abs(x - other[0]) > Math.abs(y - other[1]) ? [x, other[1]] : [other[0], y];
}

/** The chart follows the pointer. It ends on a release away from the start, so a drag and two clicks both work. */
function stretching(from: Point): ToolState {
  const before = useOverlays.getState().cut;
  function stretch(pointer: Pointer): boolean {
    const to = cutEnd(from, pointer);
    const apart = distance(from, to) >= pointer.radius;
    if (apart) useOverlays.setState({ cut: { from, to } });
    return apart;
  }
  return {
    cursor: 'crosshair',
    hint: 'Pull the cut across the plate. Shift keeps it along x or y.',
    draft: { points: [from] },
    move: (pointer) => void stretch(pointer),
    up: (pointer) => (stretch(pointer) ? 'done' : undefined),
    cancel() {
      useOverlays.setState({ cut: before });
      return 'done';
    },
  };
}

function aiming(at?: Point): ToolState {
  return {
    cursor: 'crosshair',
    hint: 'Drag a line across the plate to chart the results along it.',
    draft: { points: at && [at] },
    move: (pointer) => aiming(snap(pointer)),
    down: (pointer) => stretching(snap(pointer)),
  };
}

export const cutTool: Tool = { id: 'cut', label: 'Cut', shortcut: 'X', icon: Slice, start: () => aiming() };
