import { loopContains } from '../../../geometry/loops';
import { boxHolds } from '../../../geometry/plane';
import type { Model } from '../../../model/types';
import { settleEdgeIds } from '../../edits/edge-ids';
import { loopAt, loopCentre, moveLoopTo } from '../../edits/loops';
import type { TargetOf } from '../../edits/target';
import { isSpeck, loopView } from '../loop-view';
import { snap } from '../snap';
import type { Part } from './part';

export function removeHole(model: Model, loop: number): undefined {
  model.holes?.splice(loop - 1, 1);
  settleEdgeIds(model);
}

export const hole: Part<TargetOf<'hole'>> = {
  cursor: 'move',
  find({ holes = [] }, { at, pixel, radius }) {
    const under = holes.findLastIndex((each) => boxHolds(loopView(each).box, at) && loopContains(each, at));
    const beside = (): number =>
      holes.findLastIndex((each) => isSpeck(each, pixel) && boxHolds(loopView(each).box, at, radius / 2));
    const index = under < 0 ? beside() : under;
    return index < 0 ? undefined : { kind: 'hole', loop: index + 1 };
  },
  grip(model, target) {
    const loop = loopAt(model, target.loop);
    if (!loop) return undefined;
    const centre = loopCentre(loop);
    // A polygon snaps by a corner, since its centre seldom lies on the grid.
    const at = loop.type === 'path' ? loop.edges[0].from : centre;
    return {
      target,
      at,
      move(draft, to) {
        const [x, y] = snap(to);
        const moved = loopAt(draft, target.loop);
        if (moved) moveLoopTo(moved, [centre[0] + x - at[0], centre[1] + y - at[1]]);
      },
    };
  },
  remove: (model, { loop }) => removeHole(model, loop),
};
