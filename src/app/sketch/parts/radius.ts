import { distance } from '../../../geometry/plane';
import type { Model } from '../../../model/types';
import { axisEnds, loopAt, loopsOf, resizeLoop } from '../../edits/loops';
import type { TargetOf } from '../../edits/target';
import { sameTarget } from '../../edits/target';
import { isSpeck } from '../loop-view';
import { snapLength } from '../snap';
import { removeHole } from './hole';
import { type Handle, nearestHandle, type Part } from './part';

type Radius = TargetOf<'radius'>;

export function radiusHandles(model: Model, pixel = 0): Handle<Radius>[] {
  return loopsOf(model).flatMap((each, loop) =>
    (loop > 0 && isSpeck(each, pixel) ? [] : axisEnds(each)).map(
      (at, axis): Handle<Radius> => ({ target: { kind: 'radius', loop, axis: axis as 0 | 1 }, at }),
    ),
  );
}

/** The handle that resizes a circle or an ellipse. */
export const radius: Part<Radius> = {
  cursor: 'move',
  find: (model, pointer) => nearestHandle(radiusHandles(model, pointer.pixel), pointer),
  grip(model, target) {
    const handle = radiusHandles(model).find((each) => sameTarget(each.target, target));
    return (
      handle && {
        ...handle,
        move(draft, to) {
          const loop = loopAt(draft, target.loop);
          if (!loop || loop.type === 'path') return;
          const length = Math.max(distance(loop.center, to.at), 7 * to.pixel);
          resizeLoop(loop, target.axis, 2 * snapLength(length, to));
        },
      }
    );
  },
  remove: (model, { loop }) => (loop > 0 ? removeHole(model, loop) : 'The outline stays, since a plate needs one.'),
};
