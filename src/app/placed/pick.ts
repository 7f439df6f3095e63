import { dropLoop } from '../../engine/intent/drops';
import { headSize } from '../../engine/intent/storey';
import { closestOnCurve, loopArea, loopContains, loopCurves } from '../../geometry/loops';
import { distance, distanceToChord } from '../../geometry/plane';
import type { ColumnSupport, Model } from '../../model/types';
import { onPlate } from '../edits/strays';
import { type Pointer, REACH } from '../sketch/tools/tool';
import { edgeCurve, findEdge } from './edge-ids';
import { type Footprint, footprintOf, handlesOf } from './footprint';
import { allItems, type ItemKind, type ItemTarget, typeOf } from './items';
import { edgeUnder } from './landing';

/** An end or a corner of an entry. */
export type HandleTarget = { kind: 'placedHandle'; of: ItemKind; index: number; handle: number };
export type PlacedTarget = ItemTarget | HandleTarget;

/** An edge load is drawn this many pixels inside its edge, which itself stays free to be picked. */
export const EDGE_LOAD_INSET = 16;

const SUPPORT_DROP = 9;

export function ownerOf({ of, index }: HandleTarget): ItemTarget {
  return { kind: of, index };
}

/** Small things come before large ones, and within a rank the lower `order` wins. */
interface Hit {
  rank: number;
  order: number;
}

function hitOn(model: Model, footprint: Footprint, pointer: Pointer, clearOfEdges: () => boolean): Hit | undefined {
  const { at, pixel } = pointer;
  const near = (rank: number, gap: number): Hit | undefined =>
    gap <= REACH * pixel ? { rank, order: gap } : undefined;
  if (footprint.form === 'point') return near(0, distance(footprint.at, at));
  if (footprint.form === 'line') return near(1, distanceToChord(footprint.from, footprint.to, at));
  if (footprint.form === 'plate' || !clearOfEdges()) return undefined;
  if (footprint.form === 'edge') {
    const edge = findEdge(model, footprint.id);
    const curve = edge && edgeCurve(model, edge);
    const hit = curve && near(1, Math.abs(closestOnCurve(curve, at).distance - EDGE_LOAD_INSET * pixel));
    return hit && onPlate(model, at) ? hit : undefined;
  }
  const { loop } = footprint;
  const rim = loopCurves(loop).reduce((least, curve) => Math.min(least, closestOnCurve(curve, at).distance), Infinity);
  const inside = loopContains(loop, at) && onPlate(model, at);
  return near(2, rim) ?? (inside ? { rank: 3, order: Math.abs(loopArea(loop)) } : undefined);
}

function hitOnHead(column: ColumnSupport, { at }: Pointer): Hit | undefined {
  const within = headSize(column).every((size, axis) => Math.abs(at[axis] - column.at[axis]) <= size / 2);
  return within ? { rank: 0, order: distance(column.at, at) } : undefined;
}

/** The one entry or handle under the pointer. A patch gives way to the edges and the holes that it covers. */
export function placedAt(model: Model, pointer: Pointer): PlacedTarget | undefined {
  let clear: boolean | undefined;
  const clearOfEdges = (): boolean => (clear ??= !edgeUnder(model, pointer));
  const hits = allItems(model).flatMap(({ target, item }): (Hit & { target: PlacedTarget })[] => {
    const footprint = footprintOf(item);
    // A point support's symbol hangs below its point.
    const above: Pointer = { ...pointer, at: [pointer.at[0], pointer.at[1] + SUPPORT_DROP * pointer.pixel] };
    const hangs = typeOf(target.kind, item) === 'support.point';
    const column = 'type' in item && item.type === 'column' ? item : undefined;
    const body =
      (column && hitOnHead(column, pointer)) ??
      hitOn(model, footprint, pointer, clearOfEdges) ??
      (column?.drop && hitOn(model, { form: 'area', loop: dropLoop(column.at, column.drop) }, pointer, clearOfEdges)) ??
      (hangs ? hitOn(model, footprint, above, clearOfEdges) : undefined);
    const handles = handlesOf(footprint)
      .map((at, handle) => ({
        target: { kind: 'placedHandle' as const, of: target.kind, index: target.index, handle },
        rank: 0,
        order: distance(at, pointer.at),
      }))
      .filter(({ order }) => order <= REACH * pointer.pixel);
    return body ? [...handles, { ...body, target }] : handles;
  });
  return hits.reverse().sort((a, b) => a.rank - b.rank || a.order - b.order)[0]?.target;
}
