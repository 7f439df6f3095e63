/** Findings and tables as the sheet prints them: in the display units, and no wider than a page. */
import { chunk, groupBy, partition, unzip } from 'es-toolkit';
import { type Listing, rowCount, type Table } from '../../engine/table';
import { type Style, toPrint, writeTable } from '../../io/table-text';
import type { UnitSystem } from '../../model/units';
import { pageStyle } from '../results/parts/style';
import { readableUnit } from '../status/status-text';
import type { TextTable } from './content';

/** Of a history or a response, which also has its chart. */
const MOST_ROWS = 30;
/** Of results, beside the columns that name a row. */
const [MOST_COLUMNS, COLUMNS_ACROSS] = [8, 6];

const IN_PLANE = 'in the plane';
/** By label or by dimension, the fields that have a table of their own where all would not fit. */
const APART: Record<string, string> = { membrane: IN_PLANE, u: IN_PLANE, v: IN_PLANE, stress: 'stresses' };

/** `size` is that of the plate or the beam. */
export function sheetStyle(system: UnitSystem, size: number): Style {
  const page = pageStyle(system, size);
  const unit: Style['unit'] = (dimension, own) =>
    dimension === 'force' ? readableUnit(own, page.unit(dimension, own)) : page.unit(dimension, own);
  return { ...page, unit };
}

function parts({ title, table }: Listing): [title: string, table: Table][] {
  const [names, results] = partition(table, ({ error }) => error === undefined);
  if (results.length <= MOST_COLUMNS) return [[title, table]];
  const kinds = Object.entries(
    groupBy(results, ({ label = '', dimension }) => APART[label] ?? APART[String(dimension)] ?? ''),
  );
  const split =
    kinds.length > 1 ? kinds : chunk(results, COLUMNS_ACROSS).map((own, k): [string, Table] => [`part ${k + 1}`, own]);
  const unplaced = names.filter(({ dimension }) => dimension !== 'length');
  return split.map(([name, own], k) => [name ? `${title}: ${name}` : title, [...(k === 0 ? names : unplaced), ...own]]);
}

export function writeListings(listings: Listing[], style: Style): TextTable[] {
  return listings
    .filter(({ table }) => rowCount(table) > 0)
    .flatMap((listing) =>
      parts(listing).map(([title, table]) => toPrint({ ...listing, title, table }, MOST_ROWS, style)),
    )
    .map(({ title, table, note }) => {
      const columns = writeTable(table, style).map(({ label, unit, cells }) => [`${label}\n${unit}`.trim(), ...cells]);
      const [head, ...rows] = unzip(columns);
      return { title, head, rows, note };
    });
}
