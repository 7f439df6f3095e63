import { FIELD_NAMES, type FieldName } from '../../engine/fields';
import { isOnPlate } from '../../engine/post/plan';
import { sampleShown } from '../../engine/post/shown';
import type { Point } from '../../model/types';
import type { Held } from '../held';

/** Every field at one point, in SI; NaN where it is unbounded, under a column's head or off the plate. */
export function pointValues({ solution }: Held, state: number, at: Point): Record<FieldName, number> {
  const fields = isOnPlate(solution.model, at) ? sampleShown(solution, state, Float64Array.from(at)) : null;
  return Object.fromEntries(FIELD_NAMES.map((name) => [name, fields?.[name][0] ?? Number.NaN])) as Record<
    FieldName,
    number
  >;
}
