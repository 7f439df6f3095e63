import { distance } from '../../../geometry/plane';
import type { Loop, Model, Point } from '../../../model/types';
import { loopAt, loopsOf, resizeLoop } from '../../edits/loops';
import { sameTarget, type TargetOf } from '../../store/selection';
import { isSpeck } from '../loop-view';
import { snapLength } from '../snap';
import { hole } from './hole';
import { type Handle, nearestHandle, type Part } from './part';

type Radius = TargetOf<'radius'>;

function axisEnds(loop: Loop): Point[] {
  if (loop.type === 'path') return [];
  const [x, y] = loop.center;
  if (loop.type === 'circle') return [[x + loop.radius, y]];
  const angle = ((loop.angle ?? 0) * Math.PI) / 180;
  const [a, b] = loop.radii;
  return [
    [x + a * Math.cos(angle), y + a * Math.sin(angle)],
    [x - b * Math.sin(angle), y + b * Math.cos(angle)],
  ];
}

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
          const reach = Math.max(distance(loop.center, to.at), 7 * to.pixel);
          resizeLoop(loop, target.axis, 2 * snapLength(reach, to));
        },
      }
    );
  },
  remove: (model, { loop }) =>
    loop > 0 ? hole.remove?.(model, { kind: 'hole', loop }) : 'The outline stays, since a plate needs one.',
};
