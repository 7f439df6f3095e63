import { closestOnCurve, loopArea, loopContains, loopCurves } from '../../geometry/loops';
import { distance, distanceToChord } from '../../geometry/plane';
import type { Footprint } from '../../model/items';
import { footprintOf, typeOf } from '../../model/items';
import type { Model, Point } from '../../model/types';
import { stepped } from '../edits/loops';
import { onPlate } from '../edits/strays';
import type { Target } from '../edits/target';
import type { Pointer } from '../sketch/snap';
import { EDGE_LOAD_INSET, loadedEdge } from './edge-ids';
import { handlesOf } from './footprint';
import { allItems } from './items';
import { edgeUnder } from './landing';
import { markOf, VIEWS } from './table';

/** Small things come before large ones, and within a rank the lower `order` wins. */
interface Hit {
  rank: number;
  order: number;
}

function hitOn(model: Model, footprint: Footprint, pointer: Pointer, clearOfEdges: () => boolean): Hit | undefined {
  const { at, pixel } = pointer;
  const near = (rank: number, gap: number): Hit | undefined =>
    gap <= pointer.radius ? { rank, order: gap } : undefined;
  if (footprint.form === 'point') return near(0, distance(footprint.at, at));
  if (footprint.form === 'line') return near(1, distanceToChord(footprint.from, footprint.to, at));
  if (footprint.form === 'plate' || !clearOfEdges()) return undefined;
  if (footprint.form === 'edge') {
    const curve = loadedEdge(model, footprint.id)?.curve;
    const hit = curve && near(1, Math.abs(closestOnCurve(curve, at).distance - EDGE_LOAD_INSET * pixel));
    return hit && onPlate(model, at) ? hit : undefined;
  }
  const { loop } = footprint;
  const rim = loopCurves(loop).reduce((least, curve) => Math.min(least, closestOnCurve(curve, at).distance), Infinity);
  const inside = loopContains(loop, at) && onPlate(model, at);
  return near(2, rim) ?? (inside ? { rank: 3, order: Math.abs(loopArea(loop)) } : undefined);
}

function hitOnHead(at: Point, head: Point | undefined, pointer: Pointer): Hit | undefined {
  const within = head?.every((size, axis) => Math.abs(pointer.at[axis] - at[axis]) <= size / 2);
  return within ? { rank: 0, order: distance(at, pointer.at) } : undefined;
}

/** The one entry or handle under the pointer. A patch gives way to the edges and the holes that it covers. */
export function placedAt(model: Model, pointer: Pointer): Target | undefined {
  let clear: boolean | undefined;
  const clearOfEdges = (): boolean => (clear ??= !edgeUnder(model, pointer));
  const hits = allItems(model).flatMap(({ target, item }): (Hit & { target: Target })[] => {
    const [footprint, type] = [footprintOf(item), typeOf(target.kind, item)];
    const hit = (own: Footprint): Hit | undefined => hitOn(model, own, pointer, clearOfEdges);
    let body = hit(footprint);
    if (footprint.form === 'point') {
      const [[right, down], loop] = [markOf(type, item).offset, VIEWS[type].surround?.(item)];
      body ??=
        hitOnHead(footprint.at, VIEWS[type].head?.(item), pointer) ??
        hit({ form: 'point', at: stepped(footprint.at, [right, -down], pointer.pixel) }) ??
        (loop && hit({ form: 'area', loop }));
    }
    const handles = handlesOf(footprint)
      .map((at, handle) => ({
        target: { kind: 'placedHandle' as const, of: target.kind, index: target.index, handle },
        rank: 0,
        order: distance(at, pointer.at),
      }))
      .filter(({ order }) => order <= pointer.radius);
    return body ? [...handles, { ...body, target }] : handles;
  });
  return hits.reverse().sort((a, b) => a.rank - b.rank || a.order - b.order)[0]?.target;
}
