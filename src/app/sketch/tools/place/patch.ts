import { distance } from '../../../../geometry/plane';
import type { Loop, Point } from '../../../../model/types';
import { loopCentre, loopSize } from '../../../edits/loops';
import { touchesPlate } from '../../../edits/strays';
import { pressureLoad, region } from '../../../placed/create';
import { box } from '../../../placed/footprint';
import { landing } from '../../../placed/landing';
import { currentModel } from '../../../store/document';
import { notify } from '../../../store/notice';
import { snapLength } from '../../snap';
import { lengthText } from '../draw/measures';
import { type Pointer, REACH, type ToolState } from '../tool';
import { placeAndTell } from './at-point';

function patchTo(start: Point, pointer: Pointer): Loop | undefined {
  const reach = distance(start, pointer.at);
  if (reach < REACH * pointer.pixel) return undefined;
  if (pointer.shift) {
    const radius = snapLength(reach, pointer);
    return radius > 0 ? { type: 'circle', center: start, radius } : undefined;
  }
  const end = landing(currentModel(), pointer);
  return end[0] === start[0] || end[1] === start[1] ? undefined : box(start, end);
}

function sizeText(loop: Loop): string {
  return loop.type === 'circle' ? `Ø ${lengthText(2 * loop.radius)}` : loopSize(loop).map(lengthText).join(' × ');
}

interface Area {
  noun: string;
  hint: string;
  place(loop: Loop): void;
}

export const PRESSURE_AREA: Area = {
  noun: 'patch',
  hint: 'Drag a rectangle of pressure.',
  place: (loop) => placeAndTell('load', () => pressureLoad(loop)),
};

export const REGION_AREA: Area = {
  noun: 'region',
  hint: 'Drag a rectangle that has its own section or foundation.',
  place: (loop) => placeAndTell('region', () => region(loop)),
};

function sizing(area: Area, start: Point, loop?: Loop): ToolState {
  return {
    cursor: 'crosshair',
    hint: 'Go to the opposite corner, or hold Shift for a circle.',
    draft: { points: [start], loop, measures: loop && [{ at: loopCentre(loop), text: sizeText(loop) }] },
    move: (pointer) => sizing(area, start, patchTo(start, pointer)),
    up(pointer) {
      const over = patchTo(start, pointer);
      if (!over) return undefined;
      if (!touchesPlate(currentModel(), over)) {
        notify(`That ${area.noun} misses the plate. Draw one that covers some of it.`);
        return aimingPatch(area);
      }
      area.place(over);
      return 'done';
    },
  };
}

export function aimingPatch(area: Area, tip?: Point): ToolState {
  return {
    cursor: 'crosshair',
    hint: `${area.hint} Hold Shift for a circle from its centre.`,
    draft: { points: tip && [tip] },
    move: (pointer) => aimingPatch(area, landing(currentModel(), pointer)),
    down: (pointer) => sizing(area, landing(currentModel(), pointer)),
  };
}
