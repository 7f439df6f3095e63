/** New entries, with values that are round in the units on screen. */

import { thickened } from '../../engine/intent/drops';
import { columnsOf } from '../../engine/post/heads';
import type { EdgeReference } from '../../geometry/domain-types';
import { distance } from '../../geometry/plane';
import { casesOfKind } from '../../model/combinations';
import { loadCases } from '../../model/load-cases';
import type {
  ColumnSupport,
  EdgeLoad,
  LineLoad,
  Loop,
  Model,
  Point,
  PointLoad,
  PointMass,
  PressureLoad,
  Region,
} from '../../model/types';
import { type Quantity, roundStep, tidy } from '../../model/units';
import { loopSize } from '../edits/loops';
import { onPlate, openSpot } from '../edits/strays';
import { referenceForce } from '../panels/membrane/in-plane';
import { currentModel, edit } from '../store/document';
import { currentUnit } from '../store/preferences';
import { select } from '../store/selection';
import { withHead } from './columns';
import { ensureEdgeId } from './edge-ids';
import { box } from './footprint';
import { addItem, type Item, type ItemKind, type ItemTarget } from './items';

function round(least: number, quantity: Quantity): number {
  const { size } = currentUnit(quantity);
  return tidy(roundStep(least / size) * size);
}

export function pointLoad(at: Point): PointLoad {
  return { type: 'point', at, value: round(100, 'force') };
}

export function lineLoad(from: Point, to: Point): LineLoad {
  return { type: 'line', from, to, value: round(100, 'lineForce') };
}

export function pressureLoad(over?: Loop): PressureLoad {
  return { type: 'pressure', value: round(1000, 'pressure'), ...(over && { over }) };
}

/** `model` is a draft, since the edge may need an id. */
export function edgeLoad(model: Model, edge: EdgeReference): EdgeLoad {
  const load: EdgeLoad = { type: 'edge', edge: ensureEdgeId(model, edge) };
  // Only forces in the plane buckle a plate, and a model with load cases cannot have them.
  if (model.analysis?.type !== 'buckling' || loadCases(model).length > 0)
    return { ...load, force: round(100, 'lineForce') };
  return { ...load, normal: -round(referenceForce(currentModel()), 'lineForce') };
}

/** Like the last column, so that a row of them is sized once. */
export function column(model: Model, at: Point, shape?: 'round' | 'rectangular'): ColumnSupport {
  const width = round(Math.min(...loopSize(model.outline)) / 40, 'length');
  const last = columnsOf(model).at(-1) ?? { type: 'column', at, size: [width, width], axial: 'fixed' };
  return { ...(shape ? withHead(last, shape) : last), at };
}

/** Thicker than the plate, so that drawing one does something. */
export function region(loop: Loop): Region {
  return { loop, section: thickened(currentModel().section, 1.5) };
}

export function pointMass(at: Point): PointMass {
  return { at, mass: currentModel().masses?.at(-1)?.mass ?? round(0.1, 'mass') };
}

/** A new load joins a case of its own kind, so that the combinations do not miss it. */
function likelyCase(model: Model, item: Item): string | undefined {
  const [cases, permanent] = [loadCases(model), casesOfKind(model, 'permanent')];
  if (cases.length === 0) return undefined;
  if ('type' in item && item.type === 'self-weight') return permanent[0] ?? 'dead';
  return cases.findLast((name) => !permanent.includes(name)) ?? 'live';
}

/** A square on the plate, for something that is added from the inspector. */
export function openSquare(model: Model): [Point, Point] {
  const [x, y] = openSpot(model);
  const corner = (dx: number, dy: number): Point => [tidy(x + dx), tidy(y + dy)];
  let half = round(Math.min(...loopSize(model.outline)) / 12, 'length');
  const fits = (): boolean => [-half, half].every((dx) => [-half, half].every((dy) => onPlate(model, corner(dx, dy))));
  for (let tries = 0; tries < 6 && !fits(); tries++) half /= 2;
  return [corner(-half, -half), corner(half, half)];
}

export function openPatch(model: Model, shape: 'rectangle' | 'circle'): Loop {
  const [from, to] = openSquare(model);
  if (shape === 'rectangle') return box(from, to);
  return { type: 'circle', center: openSpot(model), radius: tidy(distance(from, [to[0], from[1]]) / 2) };
}

/** One undo step, which leaves the new entry selected. `create` is given a draft. */
export function place(kind: ItemKind, create: (model: Model) => Item): void {
  let target: ItemTarget | null = null;
  edit((model) => {
    const item = create(model);
    const name = kind === 'load' ? likelyCase(model, item) : undefined;
    target = addItem(model, kind, name === undefined ? item : ({ ...item, case: name } as Item));
  });
  select(target);
}
