/** Gives a plate a new shape, and takes all that is on it along. */

import { directed } from '../../../engine/intent/surface';
import { loopEdges } from '../../../engine/mechanics/edge-conditions';
import { mapLoop, type PointMap } from '../../../geometry/images';
import { footOn, loopBounds } from '../../../geometry/loops';
import { boxAround, boxHolds, distance, minus } from '../../../geometry/plane';
import type { Shape } from '../../../geometry/templates/shapes';
import { type AnyModel, isBeam } from '../../../model/beam-types';
import { type Footprint, footprintOf, ITEM_LISTS, type Item, magnitudesOf, withFootprint } from '../../../model/items';
import type { Field, Load, Loop, PlateModel, Point } from '../../../model/types';
import { tidyPoint } from '../../../model/units';
import type { Sides, Variant } from '../parameters/parameter';
import { fieldImage, loopImage, pieceId } from './affine';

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

/** The shift that takes a loop's centre to its new place. */
function shiftOf(loop: Loop, map: PointMap): PointMap {
  const { centre } = boxOf(loop);
  const by = minus(centre, map(centre));
  return (point) => tidyPoint(minus(point, by));
}

/** Changes every formula in x and y that the model has. */
export function mapFields(model: AnyModel, change: (formula: string) => Field): void {
  const within = (owner: object | undefined, ...keys: string[]): void => {
    const fields = (owner ?? {}) as Record<string, Field | undefined>;
    for (const key of keys) if (typeof fields[key] === 'string') fields[key] = change(fields[key]);
  };
  within(model, 'surface');
  within(model.prestress, 'Nx', 'Ny', 'Nxy');
  if (!isBeam(model)) for (const { section } of [model, ...(model.regions ?? [])]) within(section, 'thickness');
  for (const load of model.loads ?? []) within(load, ...magnitudesOf(load, model).map(({ key }) => key));
  if (model.analysis && 'initial' in model.analysis) within(model.analysis.initial, 'deflection', 'velocity');
}

/** An arc that has just been cut into pieces passes its loads on to each. */
function loadsOnPieces(load: Load, before: Loop, after: Loop): Load[] {
  if (!('edge' in load)) return [load];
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
  const extent = Math.max(...size);
  const tidied: PointMap = (point) =>
    tidyPoint(map(point).map((own) => (Math.abs(own) < 1e-13 * extent ? 0 : own)) as Point);
  const oldHoles = before.holes ?? [];
  const shifts = oldHoles.map((hole, i) => (shape.holes?.[i] === hole ? shiftOf(hole, map) : undefined));
  const holes = shape.holes?.map((hole, i) => (shifts[i] ? mapLoop(hole, shifts[i]) : hole));
  const loops = [shape.outline, ...(holes ?? [])];

  const oldLoops = [before.outline, ...oldHoles].map((loop) => {
    const { min, max } = loopBounds(loop);
    return { loop, box: boxAround([min, max], ON_EDGE * extent) };
  });

  function place(point: Point): Point {
    const on = oldLoops.findIndex(
      ({ loop, box }) => boxHolds(box, point) && distance(footOn(loop, point), point) <= ON_EDGE * extent,
    );
    const image = (shifts[on - 1] ?? tidied)(point);
    const foot = on < 0 ? image : footOn(loops[on], image);
    return distance(foot, image) > 1e-9 * extent ? tidyPoint(foot) : image;
  }

  function moved(own: Footprint): Footprint {
    if (own.form === 'point') return { ...own, at: place(own.at) };
    if (own.form === 'line') return { ...own, from: place(own.from), to: place(own.to) };
    if (own.form !== 'area') return own;
    const { loop } = own;
    return {
      ...own,
      loop: affine ? loopImage(loop, tidied) : mapLoop(loop, loop.type === 'path' ? tidied : shiftOf(loop, map)),
    };
  }

  const model: PlateModel = JSON.parse(JSON.stringify({ ...before, outline: shape.outline, holes }));
  for (const list of Object.values(ITEM_LISTS)) {
    const items: Item[] = model[list] ?? [];
    for (const [i, item] of items.entries()) items[i] = withFootprint(item, moved(footprintOf(item)));
  }
  if (typeof model.surface === 'object') model.surface = directed(model.surface, before);
  if (affine) mapFields(model, fieldImage(map, min, extent));
  if (model.loads) model.loads = model.loads.flatMap((load) => loadsOnPieces(load, before.outline, model.outline));
  return { model, sides, carry: (point) => map(variant.carry(point)) };
}
