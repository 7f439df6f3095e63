/** The tools that go from point to point: walls and polygonal regions. */
import { distance } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import { touchesPlate } from '../../../edits/strays';
import { place, region } from '../../../placed/create';
import { isSimplePolygon, polygon } from '../../../placed/footprint';
import { landing } from '../../../placed/landing';
import { currentModel } from '../../../store/document';
import { notify } from '../../../store/notice';
import { REACH, type ToolState, type Transition } from '../tool';
import { refusedOffPlate } from './at-point';
import { typedPoint } from './typed-point';

function stretchingWall(from: Point, press: Point, to: Point = from): ToolState {
  const finish = (end: Point, goOn = false): Transition => {
    place('support', () => ({ type: 'line', from, to: end }));
    return goOn ? stretchingWall(end, end) : 'done';
  };
  return {
    cursor: 'crosshair',
    hint: 'Go to the other end of the wall. Hold Shift to carry on from there.',
    draft: { points: [from, to] },
    entry: typedPoint(finish, from, to),
    move: (pointer) => stretchingWall(from, press, landing(currentModel(), pointer)),
    up(pointer) {
      const end = landing(currentModel(), pointer);
      if (distance(press, pointer.at) < REACH * pointer.pixel || distance(from, end) === 0) return undefined;
      return refusedOffPlate(end) ? undefined : finish(end, pointer.shift);
    },
  };
}

export function aimingWall(tip?: Point): ToolState {
  return {
    cursor: 'crosshair',
    hint: 'Drag along the wall, or click its two ends.',
    draft: { points: tip && [tip] },
    entry: typedPoint((from) => stretchingWall(from, from)),
    move: (pointer) => aimingWall(landing(currentModel(), pointer)),
    down(pointer) {
      const from = landing(currentModel(), pointer);
      return refusedOffPlate(from) ? undefined : stretchingWall(from, pointer.at);
    },
  };
}

function closeRegion(corners: Point[]): Transition {
  if (!isSimplePolygon(corners)) {
    notify('A region needs three corners or more, and sides that do not cross. Backspace takes a corner back.');
    return undefined;
  }
  if (!touchesPlate(currentModel(), polygon(corners))) {
    notify('That region misses the plate. Draw one that covers some of it.');
    return tracingRegion();
  }
  place('region', () => region(polygon(corners)));
  return 'done';
}

export function tracingRegion(corners: Point[] = [], tip?: Point, closing = false): ToolState {
  const last = corners.at(-1);
  const closes = (at: Point, pixel: number): boolean => corners.length > 2 && distance(at, corners[0]) <= REACH * pixel;
  const extended = (at: Point): Transition =>
    last && distance(last, at) === 0 ? undefined : tracingRegion([...corners, at]);
  return {
    cursor: 'crosshair',
    hint: 'Click each corner of the region. Click the first again, or press Enter, to close it.',
    draft: { points: tip ? [...corners, tip] : corners, closing },
    entry: typedPoint(extended, last, tip),
    move: (pointer) =>
      closes(pointer.at, pointer.pixel)
        ? tracingRegion(corners, corners[0], true)
        : tracingRegion(corners, landing(currentModel(), pointer)),
    up: (pointer) =>
      closes(pointer.at, pointer.pixel) ? closeRegion(corners) : extended(landing(currentModel(), pointer)),
    ...(last && { confirm: () => closeRegion(corners), stepBack: () => tracingRegion(corners.slice(0, -1), tip) }),
  };
}
