import { useMemo } from 'react';
import { FIELDS, type FieldName } from '../../../engine/field-names';
import { displayUnit, type Unit } from '../../../model/units';
import { usePreferences } from '../../store/preferences';

/** A normalised shape, such as a mode, has no unit. The object stays the same from one render to the next. */
export function useFieldUnit(field: FieldName, normalised = false): Unit {
  const system = usePreferences(({ units }) => units);
  const quantity = normalised ? 'number' : FIELDS[field].quantity;
  return useMemo(() => displayUnit(quantity, system), [quantity, system]);
}
