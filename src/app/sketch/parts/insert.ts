import type { EdgeReference } from '../../../geometry/domain-types';
import { distance } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import { controlsOf, loopAt, pathEdges } from '../../edits/loops';
import { insertVertex } from '../../edits/split';
import type { Target, TargetOf } from '../../edits/target';
import { extent, loopView } from '../loop-view';
import type { Zoom } from '../snap';
import { snap } from '../snap';
import type { Editor } from '../tools/editor';
import { type Handle, nearestHandle, type Part } from './part';
import { moveVertex } from './vertex';

type Insert = TargetOf<'insert'>;

/** The + on the selected edge: in its middle, or as near as the edge's own handles allow. */
export function insertHandles(model: Model, selected: Target | null, { radius }: Zoom): Handle<Insert>[] {
  if (selected?.kind !== 'edge') return [];
  const { loop, edge } = selected;
  const own = loopAt(model, loop);
  const view = own && loopView(own).edges[edge];
  if (!view || extent(view.box) < 5 * radius) return [];
  const controls = controlsOf(pathEdges(model, loop)[edge]?.curve);
  const at = [0.5, 0.25, 0.75, 0.375, 0.625]
    .map((t) => view.curve.point(t))
    .find((point) => controls.every((each) => distance(each, point) > 2 * radius));
  return at ? [{ target: { kind: 'insert', loop, edge }, at }] : [];
}

/** Adds a corner, by default in the middle of the edge, and selects it. */
export function addCorner(editor: Editor, reference: EdgeReference, near?: Point): void {
  const loop = loopAt(editor.model(), reference.loop);
  const at = near ?? (loop && loopView(loop).edges[reference.edge]?.curve.point(0.5));
  if (!at) return;
  let index: number | undefined;
  editor.edit((model) => {
    index = insertVertex(model, reference, at);
  });
  if (index !== undefined) editor.select({ kind: 'vertex', loop: reference.loop, index });
  editor.hover(null);
}

const handleAt = (model: Model, target: Insert, zoom: Zoom): Point | undefined =>
  insertHandles(model, { ...target, kind: 'edge' }, zoom)[0]?.at;

export const insert: Part<Insert> = {
  cursor: 'copy',
  find: (model, pointer, selected) => nearestHandle(insertHandles(model, selected, pointer), pointer),
  click: (editor, target, pointer) => addCorner(editor, target, handleAt(editor.model(), target, pointer)),
  grip(model, target, grabbed) {
    const at = grabbed && handleAt(model, target, grabbed);
    const index = at && insertVertex(structuredClone(model), target, at);
    if (!at || index === undefined) return undefined;
    const corner: TargetOf<'vertex'> = { kind: 'vertex', loop: target.loop, index };
    return {
      target: corner,
      at,
      move(draft, to) {
        insertVertex(draft, target, at);
        moveVertex(draft, corner, snap(to));
      },
    };
  },
};
