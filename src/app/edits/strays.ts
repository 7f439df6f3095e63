/** What a change of shape can leave off the plate. */
import { closestOnCurve, loopBounds, loopContains, loopCurves } from '../../geometry/loops';
import type { Shape } from '../../geometry/templates/shapes';
import type { Load, Loop, Model, Point, Region, Support } from '../../model/types';
import { roundStep, tidy } from '../../model/units';
import { settleCombinations } from '../placed/cases';
import { edgesOf, loopSize, loopsOf } from './loops';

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
  const taken = [...(model.loads ?? []), ...(model.supports ?? []), ...(model.masses ?? [])]
    .flatMap((item) => ('at' in item ? [item.at] : []))
    .concat(model.probes ?? []);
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

function isAttached(model: Model, item: Load | Support | Region | { at: Point } | Point): boolean {
  if (Array.isArray(item)) return onPlate(model, item);
  if ('at' in item) return onPlate(model, item.at);
  if ('from' in item) return onPlate(model, item.from) && onPlate(model, item.to);
  if ('edge' in item) return loopsOf(model).some((loop) => edgesOf(loop).some(({ id }) => id === item.edge));
  const area = 'loop' in item ? item.loop : 'over' in item && item.over;
  return !area || touchesPlate(model, area);
}

const LISTS = { loads: 'load', supports: 'support', regions: 'region', masses: 'point mass', probes: 'probe' } as const;
const LIST_NAMES = Object.keys(LISTS) as (keyof typeof LISTS)[];

export function counted(count: number, noun: string): string {
  if (count === 1) return `1 ${noun}`;
  return `${count} ${noun}${noun.endsWith('s') ? 'es' : 's'}`;
}

/** Phrases such as "2 loads", for each list that has entries off the plate. */
export function describeStrays(model: Model): string[] {
  return LIST_NAMES.flatMap((name) => {
    const count = (model[name] ?? []).filter((item) => !isAttached(model, item)).length;
    return count > 0 ? [counted(count, LISTS[name])] : [];
  });
}

export function removeStrays(model: Model): void {
  for (const name of LIST_NAMES) {
    const list = model[name] ?? [];
    for (let index = list.length - 1; index >= 0; index--) if (!isAttached(model, list[index])) list.splice(index, 1);
  }
  settleCombinations(model);
}
