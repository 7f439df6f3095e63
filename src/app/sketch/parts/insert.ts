import type { EdgeReference } from '../../../geometry/domain-types';
import { distance } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import { controlsOf, loopAt, pathEdges } from '../../edits/loops';
import { insertVertex } from '../../edits/split';
import { currentModel, edit } from '../../store/document';
import { hover, select, type Target, type TargetOf, useSelection } from '../../store/selection';
import { extent, loopView } from '../loop-view';
import { snap } from '../snap';
import { REACH } from '../tools/tool';
import { type Handle, nearestHandle, type Part } from './part';
import { moveVertex } from './vertex';

type Insert = TargetOf<'insert'>;

/** The + on the selected edge: in its middle, or as near as the edge's own handles allow. */
export function insertHandles(model: Model, selected: Target | null, pixel: number): Handle<Insert>[] {
  if (selected?.kind !== 'edge') return [];
  const { loop, edge } = selected;
  const own = loopAt(model, loop);
  const view = own && loopView(own).edges[edge];
  if (!view || extent(view.box) < 5 * REACH * pixel) return [];
  const controls = controlsOf(pathEdges(model, loop)[edge]?.curve);
  const at = [0.5, 0.25, 0.75, 0.375, 0.625]
    .map((t) => view.curve.point(t))
    .find((point) => controls.every((each) => distance(each, point) > 2 * REACH * pixel));
  return at ? [{ target: { kind: 'insert', loop, edge }, at }] : [];
}

/** Adds a corner, by default in the middle of the edge, and selects it. */
export function addCorner(reference: EdgeReference, near?: Point): void {
  const loop = loopAt(currentModel(), reference.loop);
  const at = near ?? (loop && loopView(loop).edges[reference.edge]?.curve.point(0.5));
  if (!at) return;
  let index: number | undefined;
  edit((model) => {
    index = insertVertex(model, reference, at);
  });
  if (index !== undefined) select({ kind: 'vertex', loop: reference.loop, index });
  hover(null);
}

const handleAt = (model: Model, target: Insert, pixel: number): Point | undefined =>
  insertHandles(model, { ...target, kind: 'edge' }, pixel)[0]?.at;

export const insert: Part<Insert> = {
  cursor: 'copy',
  find: (model, pointer) =>
    nearestHandle(insertHandles(model, useSelection.getState().selected, pointer.pixel), pointer),
  click: (target, { pixel }) => addCorner(target, handleAt(currentModel(), target, pixel)),
  grip(model, target, _grabbed, pixel = 0) {
    const at = handleAt(model, target, pixel);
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
