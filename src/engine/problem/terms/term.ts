/**
 * A term is one item of a model as the engine sees it: where it lies, and what acts there. It is plain data in a few
 * forms, so the mesh, the integrals, the papers and the post-processing know the forms and none of the kinds.
 */
import { compileField } from '../../../model/expression';
import type { Field, Load, Loop, PlateModel, Point } from '../../../model/types';
import { lazy } from '../../../numerics/memoise';

/** A load per length or per area, with the path by which an error names it. */
export interface Intensity {
  field: Field;
  path: string;
  at(x: number, y: number): number;
}

export function intensity(field: Field | undefined, path: string): Intensity {
  const compiled = lazy(() => compileField(field ?? 0, path));
  return { field: field ?? 0, path, at: (x, y) => compiled()(x, y) };
}

/** What a support holds. A stiffness of `Infinity` is rigid, and along a line it is per length. */
export interface Bearing {
  /** Where it acts, or the two ends of its line. */
  ends: [Point, Point];
  stiffness: number;
  /** On the two slopes of a rigid head. */
  bending: number;
}

export interface Term {
  /** Its item, and the item's place in its list. */
  path: string;
  index: number;

  /** The mesh has a vertex at the point, and follows the line and the border of the area. The plate under a head is rigid. */
  point?: Point;
  line?: { from: Point; to: Point };
  area?: { kind: 'region' | 'patch' | 'head'; loop: Loop; path: string };
  /** The id of an edge of the plate. */
  edge?: string;
  /** Fields over the plate, whose narrow features the mesh must resolve. */
  expressions?: Field[];

  bearing?: Bearing;
  /** At the point. */
  mass?: number;

  /** Along z, at the point. */
  force?: number;
  /** On the area, or without one on the whole plate. */
  pressure?: Intensity;
  /** Along z, on every mass. */
  acceleration?: number;
  /** Along the line or the edge: a force along z, and a moment about the line. */
  bending?: { force: Intensity; moment: Intensity };
  /** Along the edge, in the plane. */
  traction?: { normal: Intensity; tangential: Intensity };
  /** What a true point cannot carry, so it acts on a disc around the point: by default one as wide as the plate is thick. */
  spread?: { radius?: number; couple?: Point; inPlane?: Point };
}

export interface LoadTerm extends Term {
  load: Load;
}

type FieldOf<Item> = Item extends unknown ? Exclude<keyof Item, 'time' | 'case'> : never;

/** The feature, named as a refusal names it, that a field uses once it is given and not zero, or else `when` it says. */
export type Use<Item> = string | { name: string; when(item: Item, model: PlateModel): boolean };

/** All that the engine knows of one kind of item. */
export interface Kind<Item> {
  /** For every field. Null where a method needs nothing more for it, as for the place of a load that it takes. */
  uses: Record<FieldOf<Item>, Use<Item> | null>;
  term?(item: Item, path: string): Omit<Term, 'path' | 'index'>;
}
