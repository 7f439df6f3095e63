/** Lists the parts that can be selected: all of them, those in a box, or one after another. */

import { type Box, boxHolds } from '../../../geometry/plane';
import { footprintOf } from '../../../model/items';
import type { Model } from '../../../model/types';
import { controlsOf, edgesOf, loopsOf, pathEdges } from '../../edits/loops';
import type { Target } from '../../edits/target';
import { anchorOf } from '../../placed/footprint';
import { allItems } from '../../placed/items';
import { loopView } from '../loop-view';

export const EVERYWHERE: Box = { left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity };

const holds = (box: Box, { left, right, bottom, top }: Box): boolean =>
  boxHolds(box, [left, bottom]) && boxHolds(box, [right, top]);

/** Loads, supports and whatever else has a place of its own. */
function placedIn(model: Model, box: Box): Target[] {
  return allItems(model).flatMap(({ target, item }) => {
    const at = anchorOf(footprintOf(item));
    return at && boxHolds(box, at) ? target : [];
  });
}

/** Whole holes, whole edges, and the corners that belong to none of those. */
export function targetsIn(model: Model, box: Box): Target[] {
  const shapes = loopsOf(model).flatMap((each, loop): Target[] => {
    const view = loopView(each);
    if (loop > 0 && holds(box, view.box)) return [{ kind: 'hole', loop }];
    const within = view.edges.map((edge) => holds(box, edge.box));
    return view.edges.flatMap(({ curve }, index): Target[] => {
      if (within[index]) return [{ kind: 'edge', loop, edge: index }];
      const alone = each.type === 'path' && !within.at(index - 1) && boxHolds(box, curve.point(0));
      return alone ? [{ kind: 'vertex', loop, index }] : [];
    });
  });
  return [...shapes, ...placedIn(model, box)];
}

/** The order in which the keyboard visits the parts. */
export function targetsInOrder(model: Model): Target[] {
  const shapes = loopsOf(model).flatMap((each, loop): Target[] => {
    const whole: Target[] = loop > 0 ? [{ kind: 'hole', loop }] : [];
    if (each.type !== 'path') return loop > 0 ? whole : [{ kind: 'edge', loop, edge: 0 }];
    const round = edgesOf(each).flatMap((_, edge): Target[] => [
      { kind: 'vertex', loop, index: edge },
      { kind: 'edge', loop, edge },
      ...controlsOf(pathEdges(model, loop)[edge].curve).map(
        (_, index): Target => ({ kind: 'control', loop, edge, index }),
      ),
    ]);
    return [...whole, ...round];
  });
  return [...shapes, ...placedIn(model, EVERYWHERE)];
}
