/** A drop panel belongs to its column, and is solved as a region whose section follows the slab's. */
import { loopBounds, loopContains } from '../../geometry/loops';
import { distance } from '../../geometry/plane';
import { PlateError } from '../../model/failure';
import { toDigits } from '../../model/rounding';
import type { ColumnSupport, Drop, Loop, Model, Point, Region, Section, Symmetric3 } from '../../model/types';
import { tidy, tidyPoint } from '../../model/units';

/** The same section, deeper by a factor. */
export function thickened(section: Section, factor: number): Section {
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

/** Nothing for a formula, and for stiffnesses that give none. */
function evenThickness(section: Section): number | undefined {
  if (section.type === 'laminate') return section.plies.reduce((sum, ply) => sum + ply.thickness, 0);
  return typeof section.thickness === 'number' ? section.thickness : undefined;
}

function deepened(section: Section, depth: number): Section | undefined {
  if (section.type === 'solid' && typeof section.thickness === 'string')
    return { ...section, thickness: `(${section.thickness})+${depth}` };
  const thickness = evenThickness(section);
  return thickness ? thickened(section, 1 + depth / thickness) : undefined;
}

/** The slab's section at a column: that of the last region which holds it, or else the plate's. */
export function sectionUnder({ section, regions = [] }: Model, at: Point): Section {
  return regions.findLast((region) => region.section && loopContains(region.loop, at))?.section ?? section;
}

export function dropLoop([x, y]: Point, { size: [width, height] }: Drop): Loop {
  const corner = (across: number, up: number): Point => tidyPoint([x + (across * width) / 2, y + (up * height) / 2]);
  const corners = [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
  return { type: 'path', edges: corners.map((from) => ({ from })) };
}

/** Nothing where the slab has no thickness to add to. */
export function dropSection(model: Model, at: Point, { depth }: Drop): Section | undefined {
  return deepened(sectionUnder(model, at), depth);
}

export function dropRegions(model: Model): Region[] {
  return (model.supports ?? []).flatMap((support, index) => {
    if (support.type !== 'column' || !support.drop) return [];
    const { at, drop } = support;
    const section = dropSection(model, at, drop);
    if (section) return { loop: dropLoop(at, drop), section };
    const message = `The drop panel of column ${index + 1} adds to the slab's thickness, which its stiffnesses do not give. Give the section a thickness.`;
    throw new PlateError('invalid-model', message, { path: `supports.${index}.drop`, at });
  });
}

/** The same text for equal sections, whatever the order of their fields and their round-off. */
function signature(section: Section | undefined): string {
  return JSON.stringify(section, (_, value) => {
    if (typeof value === 'number') return toDigits(value, 10);
    return typeof value === 'object' ? Object.fromEntries(Object.entries(value).sort()) : value;
  });
}

/** The drop that would give exactly this region. */
function asDrop({ loop, section, foundation }: Region, { at }: ColumnSupport, slab: Section): Drop | undefined {
  if (!section || foundation || loop.type !== 'path' || loop.edges.length !== 4) return undefined;
  if (loop.edges.some(({ curve }) => curve)) return undefined;
  const { min, max } = loopBounds(loop);
  const depth = tidy((evenThickness(section) ?? Number.NaN) - (evenThickness(slab) ?? Number.NaN));
  const drop: Drop = { size: tidyPoint([max[0] - min[0], max[1] - min[1]]), depth };
  const { edges } = dropLoop(at, drop) as typeof loop;
  const slack = 1e-9 * Math.min(...drop.size);
  const fits = edges.every((own) => loop.edges.some(({ from }) => distance(from, own.from) < slack));
  return fits && depth > 0 && signature(deepened(slab, depth)) === signature(section) ? drop : undefined;
}

/** Hands to its column each region that is its drop. One that overlaps another stays, since their order matters. */
export function recogniseDrops(model: Model): Model {
  const { regions = [], supports = [], ...rest } = model;
  const boxes = regions.map(({ loop }) => loopBounds(loop));
  const overlap = (a: number, b: number): boolean =>
    [0, 1].every((axis) => boxes[a].min[axis] < boxes[b].max[axis] && boxes[b].min[axis] < boxes[a].max[axis]);
  const taken = new Set<number>();
  const dropped = supports.map((support) => {
    if (support.type !== 'column' || support.drop) return support;
    const holds = ({ min, max }: (typeof boxes)[number]): boolean =>
      support.at.every((own, axis) => own > min[axis] && own < max[axis]);
    const index = boxes.findIndex((box, each) => regions[each].section && holds(box));
    const drop = index >= 0 && !taken.has(index) && asDrop(regions[index], support, model.section);
    if (!drop || regions.some(({ section }, other) => section && other !== index && overlap(index, other)))
      return support;
    taken.add(index);
    return { ...support, drop };
  });
  if (taken.size === 0) return model;
  const left = regions.filter((_, index) => !taken.has(index));
  return { ...rest, ...(left.length > 0 && { regions: left }), supports: dropped };
}
