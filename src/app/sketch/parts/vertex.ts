import { cross, dot, minus } from '../../../geometry/plane';
import type { Edge, Model, Point } from '../../../model/types';
import { tidy } from '../../../model/units';
import { loopAt, loopsOf } from '../../edits/loops';
import { removeEdgeLoads } from '../../edits/strays';
import type { TargetOf } from '../../store/selection';
import { snap } from '../snap';
import { type Handle, nearestHandle, type Part } from './part';

type Vertex = TargetOf<'vertex'>;

export function vertexHandles(model: Model): Handle<Vertex>[] {
  return loopsOf(model).flatMap((each, loop) =>
    each.type === 'path'
      ? each.edges.map(({ from }, index): Handle<Vertex> => ({ target: { kind: 'vertex', loop, index }, at: from }))
      : [],
  );
}

function pathEdges(model: Model, { loop }: Vertex): Edge[] {
  const found = loopAt(model, loop);
  return found?.type === 'path' ? found.edges : [];
}

export function vertexAt(model: Model, target: Vertex): Point | undefined {
  return pathEdges(model, target)[target.index]?.from;
}

/** Turns and scales a curve about its fixed end, so that it keeps its form while the other end moves. */
function carryCurve({ curve }: Edge, pivot: Point, from: Point, to: Point): void {
  const [before, after] = [minus(from, pivot), minus(to, pivot)];
  if (!curve || dot(before, before) === 0) return;
  const [along, across] = [dot(before, after), cross(before, after)].map((part) => part / dot(before, before));
  const carry = (point: Point): Point => {
    const [x, y] = minus(point, pivot);
    return [tidy(pivot[0] + along * x - across * y), tidy(pivot[1] + across * x + along * y)];
  };
  if (curve.type === 'arc') curve.through = carry(curve.through);
  else if (curve.type === 'spline') curve.through = curve.through.map(carry);
  else curve.controls = curve.controls.map(carry);
}

export function moveVertex(model: Model, target: Vertex, to: Point): void {
  const edges = pathEdges(model, target);
  const [before, own, after] = [-1, 0, 1].map((step) => edges.at((target.index + step) % edges.length));
  if (!before || !own || !after) return;
  carryCurve(before, before.from, own.from, to);
  carryCurve(own, after.from, own.from, to);
  own.from = to;
}

export const vertex: Part<Vertex> = {
  cursor: 'move',
  find: (model, pointer) => nearestHandle(vertexHandles(model), pointer),
  grip(model, target) {
    const at = vertexAt(model, target);
    return at && { target, at, move: (draft, to) => moveVertex(draft, target, snap(to)) };
  },
  remove(model, target) {
    const edges = pathEdges(model, target);
    if (edges.length <= 3) return 'A loop needs at least three corners.';
    delete edges.at(target.index - 1)?.curve;
    removeEdgeLoads(model, edges.splice(target.index, 1));
    return undefined;
  },
};
