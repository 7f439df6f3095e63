/** The rigid heads of columns, under which the plate has no moments, shears or bending stresses. */
import type { ColumnSupport, Model, Point } from '../../model/types';
import { FIELD_NAMES, FIELDS } from '../field-names';
import type { SampledFields } from '../fields';
import type { Points } from '../solution';

/** Against a head's own size. */
const RIM = { inside: 1 - 1e-9, clear: 1 + 1e-4, near: 1.01 };
const RIM_POINTS = 24;

const BENDING_FIELDS = FIELD_NAMES.filter(
  (name) => !['deflection', 'membrane'].includes(FIELDS[name].quantity) && name !== 'membraneVonMises',
);

export function columnsOf({ supports = [] }: Model): ColumnSupport[] {
  return supports.filter((support) => support.type === 'column');
}

/** 0 at the centre of a head and 1 on its rim. */
function offset({ at, radius = 0, size }: ColumnSupport, x: number, y: number): number {
  const [dx, dy] = [x - at[0], y - at[1]];
  return size ? 2 * Math.max(Math.abs(dx) / size[0], Math.abs(dy) / size[1]) : Math.sqrt(dx * dx + dy * dy) / radius;
}

function ontoRim(column: ColumnSupport, [x, y]: Point): Point {
  const out = RIM.clear / offset(column, x, y);
  return [column.at[0] + (x - column.at[0]) * out, column.at[1] + (y - column.at[1]) * out];
}

/** Just outside a head, anticlockwise. */
export function rimOf(column: ColumnSupport): Point[] {
  const [a, b] = column.size ?? [column.radius ?? 0, column.radius ?? 0];
  return Array.from({ length: RIM_POINTS }, (_, k) => {
    const angle = (2 * Math.PI * k) / RIM_POINTS;
    return ontoRim(column, [column.at[0] + a * Math.cos(angle), column.at[1] + b * Math.sin(angle)]);
  });
}

/** The rim counts as under the head. */
export function isUnderHead(columns: ColumnSupport[], point: Point): boolean {
  return columns.some((column) => offset(column, ...point) <= 2 - RIM.inside);
}

/** The point itself, or else the point of the rim that lies outward from it. */
export function offHeads(columns: ColumnSupport[], point: Point): Point {
  const over = columns.find((column) => offset(column, ...point) < RIM.clear);
  if (!over) return point;
  return offset(over, ...point) > 0 ? ontoRim(over, point) : rimOf(over)[0];
}

/** Puts NaN in place of the zeros that a method gives under the heads. */
export function blankHeads(model: Model, points: Points, fields: SampledFields): SampledFields {
  for (const column of columnsOf(model)) {
    for (let i = 0; 2 * i < points.length; i++) {
      const out = offset(column, points[2 * i], points[2 * i + 1]);
      // A rim has the values of the plate beside it, unless it runs along an edge and there is none.
      if (out < RIM.inside || (out < RIM.near && fields.Mx[i] === 0 && fields.My[i] === 0)) {
        for (const name of BENDING_FIELDS) fields[name][i] = Number.NaN;
      }
    }
  }
  return fields;
}
