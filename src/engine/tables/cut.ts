import { EXPORTED_FIELDS, fieldColumns, placeColumns, stateColumns } from '../analyses/columns';
import { analysisOf } from '../analyses/table';
import { DESIGN_FIELDS } from '../field-names';
import type { Cut } from '../post/cut';
import type { Solution } from '../solution';
import { measured, type Table } from '../table';
import { shownState } from './states';

/** A row for each sample of a cut through one state of a result. A mode has only its deflection. */
export function cutTable(
  { distances, points, fields }: Cut,
  run: Pick<Solution, 'model' | 'result'>,
  state: number,
): Table {
  const values: Table = analysisOf(run.model).modal
    ? [{ header: 'w (w/wmax)', cells: fields.w }]
    : fieldColumns(fields, [...EXPORTED_FIELDS, ...(run.result.maxDeflection === undefined ? [] : DESIGN_FIELDS)]);
  const labels = stateColumns(new Array(distances.length).fill({ state: shownState(run, state) }));
  return [measured('s', 'length', distances), ...placeColumns(points), ...values, ...labels];
}
