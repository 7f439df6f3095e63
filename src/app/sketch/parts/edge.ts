import { closestOnCurve, loopCurves } from '../../../geometry/loops';
import { loopsOf } from '../../edits/loops';
import type { TargetOf } from '../../store/selection';
import { hole } from './hole';
import { nearestHandle, type Part } from './part';

/** The edge of a hole stands for the hole when it is dragged or deleted. */
export const edge: Part<TargetOf<'edge'>> = {
  cursor: 'pointer',
  find(model, pointer) {
    const handles = loopsOf(model).flatMap((each, loop) =>
      loopCurves(each).map((curve, index) => ({
        target: { kind: 'edge' as const, loop, edge: index },
        at: curve.point(closestOnCurve(curve, pointer.at).t),
      })),
    );
    return nearestHandle(handles, pointer);
  },
  grip: (model, { loop }) => (loop > 0 ? hole.grip?.(model, { kind: 'hole', loop }) : undefined),
  remove: (model, { loop }) =>
    loop > 0 ? hole.remove?.(model, { kind: 'hole', loop }) : 'To remove an edge, delete one of its corners.',
};
