import { CircleDashed } from 'lucide-react';
import { distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { snap, snapLength } from '../snap';
import { placeHole } from './place-hole';
import { type Pointer, REACH, type Tool, type ToolState } from './tool';

/** Ends on a release away from the centre, so that both a drag and two clicks draw the circle. */
function sizing(center: Point, radius = 0): ToolState {
  const radiusAt = (pointer: Pointer): number => {
    const reach = distance(center, pointer.at);
    return reach < REACH * pointer.pixel ? 0 : snapLength(reach, pointer);
  };
  return {
    cursor: 'crosshair',
    hint: 'Pull out the radius.',
    draft: { points: [center], loop: radius > 0 ? { type: 'circle', center, radius } : undefined },
    move: (pointer) => sizing(center, radiusAt(pointer)),
    up(pointer) {
      if (radiusAt(pointer) === 0) return undefined;
      placeHole({ type: 'circle', center, radius: radiusAt(pointer) });
      return 'done';
    },
  };
}

function aiming(centre?: Point): ToolState {
  return {
    cursor: 'crosshair',
    hint: 'Drag from the centre of the hole.',
    draft: { points: centre && [centre] },
    move: (pointer) => aiming(snap(pointer)),
    down: (pointer) => sizing(snap(pointer)),
  };
}

export const circleHoleTool: Tool = {
  id: 'circle-hole',
  label: 'Round hole',
  shortcut: 'O',
  icon: CircleDashed,
  start: () => aiming(),
};
