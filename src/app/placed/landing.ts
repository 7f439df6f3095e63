/** Where something that is put down comes to rest. */

import type { Curve, EdgeReference } from '../../geometry/domain-types';
import { closestOnCurve, loopCurves } from '../../geometry/loops';
import { distance } from '../../geometry/plane';
import type { Model, Point } from '../../model/types';
import { tidy } from '../../model/units';
import { loopCentre, loopsOf } from '../edits/loops';
import type { Pointer } from '../sketch/snap';
import { snap } from '../sketch/snap';

export interface NearEdge {
  edge: EdgeReference;
  curve: Curve;
  gap: number;
}

export function edgeUnder(model: Model, { at, radius }: Pointer): NearEdge | undefined {
  return loopsOf(model)
    .flatMap((each, loop) =>
      loopCurves(each).map((curve, edge) => ({ edge: { loop, edge }, curve, gap: closestOnCurve(curve, at).distance })),
    )
    .filter(({ gap }) => gap <= radius)
    .sort((a, b) => a.gap - b.gap)[0];
}

/** On a corner, an edge or the plate's centre exactly if one is near, since the grid may miss them; else on the grid. */
export function landing(model: Model, pointer: Pointer): Point {
  if (pointer.alt) return pointer.at;
  const near = edgeUnder(model, pointer);
  const marks = near ? [0, 1, 0.5].map((t) => near.curve.point(t)) : [loopCentre(model.outline)];
  const mark = marks.find((point) => distance(point, pointer.at) <= pointer.radius);
  if (!near) return mark ?? snap(pointer);
  const [x, y] = mark ?? near.curve.point(closestOnCurve(near.curve, snap(pointer)).t);
  return [tidy(x), tidy(y)];
}
