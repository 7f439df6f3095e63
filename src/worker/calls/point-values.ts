import { FIELD_NAMES, type FieldName, sampleFields } from '../../engine/fields';
import type { Point } from '../../model/types';
import type { Held } from '../held';

/** Every field at one point, in SI; NaN where it is unbounded. */
export function pointValues({ solution }: Held, state: number, at: Point): Record<FieldName, number> {
  const fields = sampleFields(solution, solution.states[state], Float64Array.from(at));
  return Object.fromEntries(FIELD_NAMES.map((name) => [name, fields[name][0]])) as Record<FieldName, number>;
}
