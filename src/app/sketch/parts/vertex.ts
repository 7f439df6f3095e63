import type { Model, Point } from '../../../model/types';
import { conditionsOf, settleEdgeIds } from '../../edits/edge-ids';
import { loopsOf, pathEdges } from '../../edits/loops';
import { moveCorners, removeCorner } from '../../edits/reshape';
import type { TargetOf } from '../../edits/target';
import { extent, isSpeck, loopView } from '../loop-view';
import type { Pointer } from '../snap';
import type { Landmark } from '../snap-guides';
import { snapWithGuides } from '../snap-guides';
import type { Editor } from '../tools/editor';
import type { Moved } from './part';
import { type Handle, nearestHandle, type Part } from './part';

type Vertex = TargetOf<'vertex'>;

/** In pixels. Between edges shorter than this, handles would hide the shape; they appear on zooming in. */
const CROWDED = 16;

export function vertexHandles(model: Model, pixel = 0): Handle<Vertex>[] {
  return loopsOf(model).flatMap((each, loop) => {
    if (each.type !== 'path' || (loop > 0 && isSpeck(each, pixel))) return [];
    const roomy = loopView(each).edges.map(({ box }) => extent(box) >= CROWDED * pixel);
    return each.edges.flatMap(({ from }, index): Handle<Vertex>[] =>
      roomy[index] || roomy.at(index - 1) ? [{ target: { kind: 'vertex', loop, index }, at: from }] : [],
    );
  });
}

export function vertexAt(model: Model, { loop, index }: Vertex): Point | undefined {
  return pathEdges(model, loop)[index]?.from;
}

export function moveVertex(model: Model, { loop, index }: Vertex, to: Point): void {
  moveCorners(pathEdges(model, loop), new Map([[index, to]]));
}

/** Removes corners of one loop, or gives the reason why not. */
export function removeVertices(model: Model, loop: number, indices: number[], editor: Editor): string | undefined {
  const edges = pathEdges(model, loop);
  const differ = indices.some(
    (i) => edges[i] && conditionsOf(model, edges[i]) !== conditionsOf(model, edges.at(i - 1) ?? {}),
  );
  if (!indices.toSorted((a, b) => b - a).every((index) => removeCorner(edges, index))) {
    return 'A loop needs at least three corners, or two with a curved edge.';
  }
  settleEdgeIds(model);
  if (differ) editor.notify('The joined edges had different supports or loads. Those of the first were kept.');
  return undefined;
}

export const vertex: Part<Vertex> = {
  cursor: 'move',
  find: (model, pointer) => nearestHandle(vertexHandles(model, pointer.pixel), pointer),
  grip(model, target) {
    const at = vertexAt(model, target);
    if (!at) return undefined;
    const edges = pathEdges(model, target.loop);
    const neighbours = [-1, 1].map(
      (step): Landmark => ({ at: edges.slice((target.index + step) % edges.length)[0].from, kind: 'point' }),
    );
    function move(draft: Model, to: Pointer): Moved {
      const { at, guides = [] } = snapWithGuides(to, neighbours);
      moveVertex(draft, target, at);
      return { guides };
    }
    return { target, at, move };
  },
  remove: (model, { loop, index }, editor) => removeVertices(model, loop, [index], editor),
};
