/** What a change of shape can leave off the plate. */

import { closestOnCurve, loopBounds, loopContains, loopCurves } from '../../geometry/loops';
import type { Shape } from '../../geometry/templates/shapes';
import { counted } from '../../model/format';
import type { Item, ItemKind } from '../../model/items';
import { footprintOf } from '../../model/items';
import type { Loop, Model, Point } from '../../model/types';
import { roundStep, tidy } from '../../model/units';
import { findEdge } from '../placed/edge-ids';
import type { ItemTarget } from '../placed/items';
import { allItems, removeItem } from '../placed/items';
import { loopSize, loopsOf } from './loops';

/** Against the plate's size: a point this near an edge lies on it. */
const ON_EDGE = 1e-6;

function distanceToEdges(shape: Shape, point: Point): number {
  const curves = loopsOf(shape).flatMap(loopCurves);
  return curves.reduce((least, curve) => Math.min(least, closestOnCurve(curve, point).distance), Infinity);
}

function inside({ outline, holes = [] }: Shape, point: Point): boolean {
  return loopContains(outline, point) && !holes.some((hole) => loopContains(hole, point));
}

export function onPlate(shape: Shape, point: Point): boolean {
  return inside(shape, point) || distanceToEdges(shape, point) <= ON_EDGE * Math.max(...loopSize(shape.outline));
}

/** Whether the loop and the plate overlap, as far as points close together along their edges can tell. */
export function touchesPlate(shape: Shape, loop: Loop): boolean {
  const along = (each: Loop): Point[] =>
    loopCurves(each).flatMap((curve) => Array.from({ length: 64 }, (_, step) => curve.point((step + 0.5) / 64)));
  return (
    along(loop).some((point) => inside(shape, point)) ||
    loopsOf(shape).some((each) => along(each).some((point) => loopContains(loop, point))) ||
    along(loop).every((point) => onPlate(shape, point))
  );
}

/** A round point well clear of the edges and of what is already placed at points, where a new one can start. */
export function openSpot(model: Model): Point {
  const { min, max } = loopBounds(model.outline);
  const steps = loopSize(model.outline).map((length) => roundStep(length / 24));
  const taken = allItems(model)
    .map(({ item }) => footprintOf(item))
    .flatMap((own) => (own.form === 'point' ? [own.at] : []));
  let best = { at: min, room: 0 };
  for (let column = Math.ceil(min[0] / steps[0]); column * steps[0] < max[0]; column++) {
    for (let row = Math.ceil(min[1] / steps[1]); row * steps[1] < max[1]; row++) {
      const at: Point = [tidy(column * steps[0]), tidy(row * steps[1])];
      if (!inside(model, at)) continue;
      const room = Math.min(distanceToEdges(model, at), ...taken.map(([x, y]) => Math.hypot(x - at[0], y - at[1])));
      if (room > best.room) best = { at, room };
    }
  }
  return best.at;
}

function isAttached(model: Model, item: Item): boolean {
  const footprint = footprintOf(item);
  if (footprint.form === 'point') return onPlate(model, footprint.at);
  if (footprint.form === 'line') return onPlate(model, footprint.from) && onPlate(model, footprint.to);
  if (footprint.form === 'edge') return findEdge(model, footprint.id) !== undefined;
  return footprint.form === 'plate' || touchesPlate(model, footprint.loop);
}

const NOUNS: Record<ItemKind, string> = {
  load: 'load',
  support: 'support',
  region: 'region',
  mass: 'point mass',
  probe: 'probe',
};

const straysOf = (model: Model): ItemTarget[] =>
  allItems(model).flatMap(({ target, item }) => (isAttached(model, item) ? [] : target));

/** Phrases such as "2 loads", for each list that has entries off the plate. */
export function describeStrays(model: Model): string[] {
  const strays = straysOf(model);
  return Object.entries(NOUNS).flatMap(([own, noun]) => {
    const count = strays.filter(({ kind }) => kind === own).length;
    return count > 0 ? counted(count, noun) : [];
  });
}

export function removeStrays(model: Model): void {
  for (const target of straysOf(model).reverse()) removeItem(model, target);
}
