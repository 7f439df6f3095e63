import type { EdgeReference } from '../../../../geometry/domain-types';
import { distance } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import { edgeLoad, lineLoad } from '../../../placed/create';
import { edgeUnder, landing } from '../../../placed/landing';
import { currentModel } from '../../../store/document';
import { hover } from '../../../store/selection';
import { REACH, type ToolState } from '../tool';
import { placeAndTell, refusedOffPlate } from './at-point';
import { typedPoint } from './typed-point';

/** Ends on a release away from the start, so that both a drag and two clicks draw the line. */
function stretching(from: Point, press: Point, edge?: EdgeReference, to: Point = from): ToolState {
  const finish = (end: Point): 'done' => {
    placeAndTell('load', () => lineLoad(from, end));
    return 'done';
  };
  return {
    cursor: 'crosshair',
    hint: 'Go to the other end of the line load.',
    draft: { points: [from, to] },
    entry: typedPoint(finish, from, to),
    move: (pointer) => stretching(from, press, edge, landing(currentModel(), pointer)),
    up(pointer) {
      const end = landing(currentModel(), pointer);
      if (distance(press, pointer.at) < REACH * pointer.pixel || distance(from, end) === 0) {
        if (!edge) return undefined;
        placeAndTell('load', (model) => edgeLoad(model, edge));
        return 'done';
      }
      if (refusedOffPlate(end)) return stretching(from, press, undefined, end);
      return finish(end);
    },
  };
}

export function aimingLine(tip?: Point): ToolState {
  return {
    cursor: 'crosshair',
    hint: 'Drag a line across the plate, or click an edge to load all of it.',
    draft: { points: tip && [tip] },
    entry: typedPoint((from) => stretching(from, from)),
    move(pointer) {
      const near = edgeUnder(currentModel(), pointer);
      hover(near ? { kind: 'edge', ...near.edge } : null);
      return aimingLine(landing(currentModel(), pointer));
    },
    down(pointer) {
      hover(null);
      const from = landing(currentModel(), pointer);
      return refusedOffPlate(from) ? undefined : stretching(from, pointer.at, edgeUnder(currentModel(), pointer)?.edge);
    },
    cancel() {
      hover(null);
      return 'done';
    },
  };
}
