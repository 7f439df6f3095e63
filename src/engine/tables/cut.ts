import { EXPORTED_FIELDS, fieldColumns, placeColumns } from '../analyses/columns';
import { DESIGN_FIELDS } from '../field-names';
import type { Cut } from '../post/cut';
import type { Result } from '../result';
import { labelColumns, type Table } from '../table';
import { shownLabels } from './states';

/** A row for each sample of a cut through one state of a result. A mode has only its deflection. */
export function cutTable({ distances, points, fields }: Cut, result: Result, state: number): Table {
  const values: Table =
    result.modes || result.buckling
      ? [{ header: 'w (w/wmax)', cells: fields.w }]
      : fieldColumns(fields, [...EXPORTED_FIELDS, ...(result.maxDeflection === undefined ? [] : DESIGN_FIELDS)]);
  const labels = labelColumns(shownLabels(result, state), distances.length);
  return [{ header: 's (m)', cells: distances }, ...placeColumns(points), ...values, ...labels];
}
