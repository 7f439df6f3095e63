/** Columns, their stiffness and their drop panels. */
import { distance } from '../../geometry/plane';
import type { ColumnSupport, Model, Point, Region, Section, Symmetric3 } from '../../model/types';
import { tidy } from '../../model/units';
import { loopCentre, loopSize, moveLoopTo } from '../edits/loops';
import { boxAbout, isBox } from './footprint';

const DROP_DEPTH = 1.5;

export function columnsOf(model: Model): ColumnSupport[] {
  return (model.supports ?? []).filter((support) => support.type === 'column');
}

export function headSize({ size, radius = 0 }: ColumnSupport): Point {
  return size ?? [2 * radius, 2 * radius];
}

export function withHead(column: ColumnSupport, shape: 'round' | 'rectangular'): ColumnSupport {
  const { radius: _radius, size: _size, ...rest } = column;
  const size = headSize(column);
  return shape === 'round' ? { ...rest, radius: Math.min(...size) / 2 } : { ...rest, size: [...size] };
}

export interface Storey {
  E: number;
  height: number;
  farEnd: 'fixed' | 'pinned';
  /** An equal column stands on the slab. It resists turning, but carries none of the slab. */
  above: boolean;
}

/** A head has one rotational spring for both axes, so a rectangle gives that of its weaker axis. */
export function columnStiffness(column: ColumnSupport, storey: Storey): { axial: number; bending: number } {
  const [thin, wide] = [...headSize(column)].sort((a, b) => a - b);
  const area = column.size ? thin * wide : (Math.PI * thin ** 2) / 4;
  const inertia = (area * thin ** 2) / (column.size ? 12 : 16);
  const factor = (storey.farEnd === 'fixed' ? 4 : 3) * (storey.above ? 2 : 1);
  return { axial: (storey.E * area) / storey.height, bending: (factor * storey.E * inertia) / storey.height };
}

/** The same section, deeper by a factor. */
export function thickened(section: Section, factor = DROP_DEPTH): Section {
  const times = (value: number, power = 1): number => tidy(value * factor ** power);
  if (section.type === 'laminate') {
    return { ...section, plies: section.plies.map((ply) => ({ ...ply, thickness: times(ply.thickness) })) };
  }
  if (section.type === 'cntrc') return { ...section, thickness: times(section.thickness) };
  if (section.type === 'solid') {
    const { thickness } = section;
    return { ...section, thickness: typeof thickness === 'number' ? times(thickness) : `${factor}*(${thickness})` };
  }
  const next = { ...section, D: section.D.map((value) => times(value, 3)) as Symmetric3 };
  if (section.A) next.A = section.A.map((value) => times(value)) as Symmetric3;
  if (section.B) next.B = section.B.map((value) => times(value, 2)) as Symmetric3;
  if (section.shear) next.shear = section.shear.map((value) => times(value)) as typeof section.shear;
  if (section.massPerArea) next.massPerArea = times(section.massPerArea);
  if (section.rotaryInertia) next.rotaryInertia = times(section.rotaryInertia, 3);
  if (section.thickness) next.thickness = times(section.thickness);
  return next;
}

/** A drop panel is a rectangle with its own section that is centred on a column. */
export function isDropOf(column: ColumnSupport, { loop, section }: Region): boolean {
  return Boolean(section) && isBox(loop) && distance(loopCentre(loop), column.at) < 1e-6 * headSize(column)[0];
}

export function hasDrop(model: Model, column: ColumnSupport): boolean {
  return (model.regions ?? []).some((region) => isDropOf(column, region));
}

/** Like the last drop if there is one. Otherwise a third of the way to the next column wide. */
function dropFor(model: Model, column: ColumnSupport): Region {
  const columns = columnsOf(model);
  const last = model.regions?.findLast((region) => columns.some((each) => isDropOf(each, region)));
  if (last) return { loop: boxAbout(column.at, loopSize(last.loop)), section: last.section };
  const spans = columns.map(({ at }) => distance(at, column.at)).filter((span) => span > 0);
  const span = Math.min(...loopSize(model.outline), ...spans);
  const width = Number(Math.max(span / 3, 2 * Math.max(...headSize(column))).toPrecision(2));
  return { loop: boxAbout(column.at, [width, width]), section: thickened(model.section) };
}

/** Gives each of these columns that has none a drop panel. `model` is what `draft` starts as. */
export function addDrops(model: Model, draft: Model, columns: ColumnSupport[]): void {
  const bare = columns.filter((column) => !hasDrop(model, column));
  if (bare.length === 0) return;
  const { loop, section } = dropFor(model, bare[0]);
  const drops = bare.map(({ at }) => ({ loop: boxAbout(at, loopSize(loop)), section }));
  draft.regions = [...(model.regions ?? []), ...drops];
}

/** Takes a column's drop panels along to where it is going. */
export function carryDrops(model: Model, column: ColumnSupport, to: Point): void {
  if (distance(column.at, to) === 0) return;
  for (const region of model.regions ?? []) if (isDropOf(column, region)) moveLoopTo(region.loop, to);
}

/** Gives every other drop panel the size and the section of this one. */
export function matchDrops(model: Model, draft: Model, { loop, section }: Region): void {
  const columns = columnsOf(model);
  draft.regions = model.regions?.map((region) =>
    columns.some((column) => isDropOf(column, region))
      ? { ...region, loop: boxAbout(loopCentre(region.loop), loopSize(loop)), section }
      : region,
  );
}

/** Gives every column the head and the stiffness of this one. */
export function matchColumns(model: Model, column: ColumnSupport): void {
  model.supports = model.supports?.map((each) => (each.type === 'column' ? { ...column, at: each.at } : each));
}

export interface ColumnGrid {
  first: Point;
  spacing: Point;
  counts: Point;
}

export function gridPoints({ first, spacing, counts }: ColumnGrid): Point[] {
  return Array.from({ length: counts[0] * counts[1] }, (_, index) => [
    tidy(first[0] + (index % counts[0]) * spacing[0]),
    tidy(first[1] + Math.floor(index / counts[0]) * spacing[1]),
  ]);
}
