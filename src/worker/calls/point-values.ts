import { FIELD_NAMES, type FieldName } from '../../engine/fields';
import { sampleShown } from '../../engine/post/shown';
import type { Point } from '../../model/types';
import type { Held } from '../held';

/** Every field at one point, in SI; NaN where it is unbounded or lies under a column's head. */
export function pointValues({ solution }: Held, state: number, at: Point): Record<FieldName, number> {
  const fields = sampleShown(solution, state, Float64Array.from(at));
  return Object.fromEntries(FIELD_NAMES.map((name) => [name, fields[name][0]])) as Record<FieldName, number>;
}
