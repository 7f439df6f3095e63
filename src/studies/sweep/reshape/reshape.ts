/** Gives a plate a new shape, and takes all that is on it along. */

import { directed } from '../../../engine/intent/surface';
import { loopEdges } from '../../../engine/mechanics/edge-conditions';
import { closestOnCurve, loopBounds, loopCurves } from '../../../geometry/loops';
import { boxAround, boxHolds, distance, minus } from '../../../geometry/plane';
import type { Shape } from '../../../geometry/templates/shapes';
import type { Field, Load, Loop, PlateModel, Point } from '../../../model/types';
import { tidyPoint } from '../../../model/units';
import type { PointMap, Sides, Variant } from '../parameters/parameter';
import { fieldImage, loopImage, mapEdge, pieceId } from './affine';

/** Against the plate's size: a point this near an edge lies on it. */
const ON_EDGE = 2e-6;

export interface Reshaping {
  /** A hole that is the very object it was before has yet to be moved. */
  shape: Shape;
  map: PointMap;
  /** Formulas in x and y can follow only an affine map. */
  affine: boolean;
  sides: Sides;
}

export function boxOf(loop: Loop): { min: Point; centre: Point; size: Point } {
  const { min, max } = loopBounds(loop);
  return { min, centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2], size: minus(max, min) };
}

function footOn(loop: Loop, point: Point): Point {
  const feet = loopCurves(loop).map((curve) => curve.point(closestOnCurve(curve, point).t));
  return feet.reduce((best, foot) => (distance(foot, point) < distance(best, point) ? foot : best));
}

/** The shift that takes a loop's centre to its new place. */
function shiftOf(loop: Loop, map: PointMap): PointMap {
  const { centre } = boxOf(loop);
  const by = minus(centre, map(centre));
  return (point) => tidyPoint(minus(point, by));
}

function mapLoop(loop: Loop, map: PointMap): Loop {
  if (loop.type !== 'path') return { ...loop, center: map(loop.center) };
  return { ...loop, edges: loop.edges.map((edge) => mapEdge(edge, map)) };
}

/** Changes every field of a plate that may be a formula in x and y. */
export function mapFields(model: PlateModel, change: (field: Field) => Field): void {
  const within = (owner: object | undefined, ...keys: string[]): void => {
    const fields = (owner ?? {}) as Record<string, Field | undefined>;
    for (const key of keys) if (typeof fields[key] === 'string') fields[key] = change(fields[key]);
  };
  within(model, 'surface');
  within(model.prestress, 'Nx', 'Ny', 'Nxy');
  for (const { section } of [model, ...(model.regions ?? [])]) within(section, 'thickness');
  for (const load of model.loads ?? []) within(load, 'value', 'force', 'moment', 'normal', 'tangential');
  if (model.analysis?.type === 'transient') within(model.analysis.initial, 'deflection', 'velocity');
}

/** An arc that has just been cut into pieces passes its loads on to each. */
function loadsOnPieces(load: Load, before: Loop, after: Loop): Load[] {
  if (load.type !== 'edge') return [load];
  const has = (loop: Loop, edge: string): boolean => loopEdges(loop).some(({ id }) => id === edge);
  const made = [1, 2]
    .map((piece) => pieceId(load.edge, piece))
    .filter((edge) => has(after, edge) && !has(before, edge));
  return [load, ...made.map((edge) => ({ ...load, edge }))];
}

/**
 * Points keep their relative places, and one on an edge stays on it. Holes keep their size and shape. Regions and
 * load patches stretch with the plate.
 */
export function reshape(variant: Variant<PlateModel>, { shape, map, affine, sides }: Reshaping): Variant<PlateModel> {
  const before = variant.model;
  const { min, size } = boxOf(before.outline);
  const reach = Math.max(...size);
  const tidied: PointMap = (point) =>
    tidyPoint(map(point).map((own) => (Math.abs(own) < 1e-13 * reach ? 0 : own)) as Point);
  const oldHoles = before.holes ?? [];
  const shifts = oldHoles.map((hole, i) => (shape.holes?.[i] === hole ? shiftOf(hole, map) : undefined));
  const holes = shape.holes?.map((hole, i) => (shifts[i] ? mapLoop(hole, shifts[i]) : hole));
  const loops = [shape.outline, ...(holes ?? [])];

  const oldLoops = [before.outline, ...oldHoles].map((loop) => {
    const { min, max } = loopBounds(loop);
    return { loop, box: boxAround([min, max], ON_EDGE * reach) };
  });

  function place(point: Point): Point {
    const on = oldLoops.findIndex(
      ({ loop, box }) => boxHolds(box, point) && distance(footOn(loop, point), point) <= ON_EDGE * reach,
    );
    const moved = (shifts[on - 1] ?? tidied)(point);
    const foot = on < 0 ? moved : footOn(loops[on], moved);
    return distance(foot, moved) > 1e-9 * reach ? tidyPoint(foot) : moved;
  }

  function area(loop: Loop): Loop {
    if (affine) return loopImage(loop, tidied);
    return mapLoop(loop, loop.type === 'path' ? tidied : shiftOf(loop, map));
  }

  const model: PlateModel = JSON.parse(JSON.stringify({ ...before, outline: shape.outline, holes }));
  for (const item of [...(model.supports ?? []), ...(model.masses ?? []), ...(model.loads ?? [])]) {
    if ('at' in item) item.at = place(item.at);
    else if ('from' in item) Object.assign(item, { from: place(item.from), to: place(item.to) });
    else if ('over' in item && item.over) item.over = area(item.over);
  }
  for (const region of model.regions ?? []) region.loop = area(region.loop);
  if (typeof model.surface === 'object') model.surface = directed(model.surface, before);
  if (model.probes) model.probes = model.probes.map(place);
  if (affine) mapFields(model, fieldImage(map, min, reach));
  if (model.loads) model.loads = model.loads.flatMap((load) => loadsOnPieces(load, before.outline, model.outline));
  return { model, sides, carry: (point) => map(variant.carry(point)) };
}
