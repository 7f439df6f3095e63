/** An edge load names its edge by id, so that it stays with the edge while corners come and go. */

import type { Curve, EdgeReference } from '../../geometry/domain-types';
import type { Model } from '../../model/types';
import { edgeAt, edgesOf, loopAt, loopsOf } from '../edits/loops';
import { loopView, outerSide } from '../sketch/loop-view';

/** An edge load is drawn this many pixels inside its edge, which itself stays free to be picked. */
export const EDGE_LOAD_INSET = 16;

export function allEdges(model: Model): EdgeReference[] {
  return loopsOf(model).flatMap((each, loop) => edgesOf(each).map((_, edge) => ({ loop, edge })));
}

export function findEdge(model: Model, id: string): EdgeReference | undefined {
  return allEdges(model).find((edge) => edgeAt(model, edge)?.id === id);
}

/** `inward` is 1 where the plate lies to the left of the curve, and else −1. */
export function loadedEdge(model: Model, id: string): { curve: Curve; inward: number } | undefined {
  const found = findEdge(model, id);
  const loop = found && loopAt(model, found.loop);
  return loop && { curve: loopView(loop).edges[found.edge].curve, inward: outerSide(loop, found.loop) };
}

/** Gives the edge of a draft an id, unless it has one that no other edge shares. */
export function ensureEdgeId(model: Model, reference: EdgeReference): string {
  const edge = edgeAt(model, reference) ?? {};
  const ids = loopsOf(model).flatMap((loop) => edgesOf(loop).map(({ id }) => id));
  if (edge.id !== undefined && ids.indexOf(edge.id) === ids.lastIndexOf(edge.id)) return edge.id;
  // A load that has lost its edge must not be caught by a new one.
  const taken = new Set([...ids, ...(model.loads ?? []).map((load) => (load.type === 'edge' ? load.edge : undefined))]);
  let number = 1;
  while (taken.has(`edge-${number}`)) number++;
  edge.id = `edge-${number}`;
  return edge.id;
}
