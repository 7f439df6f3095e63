/** Findings and tables as the sheet prints them: in the display units, and no wider than a page. */
import { chunk, groupBy, partition, unzip } from 'es-toolkit';
import { type Column, type Listing, rowCount, sizeOf, type Table } from '../../engine/table';
import { type Style, toPrint, writeColumn } from '../../io/table-text';
import type { Quantity, UnitSystem } from '../../model/units';
import { pageStyle } from '../results/parts/style';
import { readableUnit } from '../status/status-text';
import type { TextTable } from './content';

/** Of a history or a response, which also has its chart. */
const MOST_ROWS = 30;
/** Of results, beside the columns that name a row. */
const [MOST_COLUMNS, COLUMNS_ACROSS] = [8, 6];

/** The fields that have a table of their own, where all would not fit. */
const APART: Partial<Record<Quantity, string>> = { membrane: 'membrane forces', stress: 'stresses' };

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
  const kinds = Object.entries(groupBy(results, ({ dimension }) => APART[dimension as Quantity] ?? ''));
  const split =
    kinds.length > 1 ? kinds : chunk(results, COLUMNS_ACROSS).map((own, k): [string, Table] => [`part ${k + 1}`, own]);
  const unplaced = names.filter(({ dimension }) => dimension !== 'length');
  return split.map(([name, own], k) => [name ? `${title}: ${name}` : title, [...(k === 0 ? names : unplaced), ...own]]);
}

export function writeListings(listings: Listing[], style: Style): TextTable[] {
  const written = (column: Column, table: Table): string[] => {
    // Columns of one kind share a unit.
    const kin = table.filter(({ dimension }) => dimension === column.dimension);
    const { label, unit, cells } = writeColumn(column, style, sizeOf(kin.map((own) => sizeOf(own.cells))));
    return [`${label}\n${unit}`.trim(), ...cells];
  };
  return listings
    .filter(({ table }) => rowCount(table) > 0)
    .flatMap((listing) =>
      parts(listing).map(([title, table]) => toPrint({ ...listing, title, table }, MOST_ROWS, style)),
    )
    .map(({ title, table, note }) => {
      const [head, ...rows] = unzip(table.map((column) => written(column, table)));
      return { title, head, rows, note };
    });
}
