import type { Cut } from '../../engine/post/cut';
import { EXPORTED_FIELDS, FIELD_HEADERS, placeColumns } from './columns';
import type { Table } from './table';

/** A row for each sample of a cut. A `normalised` shape, such as a mode, has only its deflection. */
export function cutTable({ distances, points, fields }: Cut, normalised = false): Table {
  const values: Table = normalised
    ? [{ header: 'w (w/wmax)', cells: fields.w }]
    : EXPORTED_FIELDS.map((name) => ({ header: FIELD_HEADERS[name], cells: fields[name] }));
  return [{ header: 's (m)', cells: distances }, ...placeColumns(points), ...values];
}
