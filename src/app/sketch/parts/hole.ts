import { loopContains } from '../../../geometry/loops';
import { edgesOf, loopAt, loopCentre, moveLoopTo } from '../../edits/loops';
import { removeEdgeLoads } from '../../edits/strays';
import type { TargetOf } from '../../store/selection';
import { snap } from '../snap';
import type { Part } from './part';

export const hole: Part<TargetOf<'hole'>> = {
  cursor: 'move',
  find({ holes = [] }, { at }) {
    const index = holes.findLastIndex((each) => loopContains(each, at));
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
  remove(model, { loop }) {
    removeEdgeLoads(model, model.holes?.splice(loop - 1, 1).flatMap(edgesOf) ?? []);
    return undefined;
  },
};
