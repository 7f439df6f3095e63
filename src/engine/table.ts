import Papa from 'papaparse';

export interface CsvOptions {
  /** A comma by default, and a semicolon with `decimalComma`. */
  separator?: ',' | ';';
  decimalComma?: boolean;
}

/** A value that is missing, unbounded or not finite leaves its cell empty. */
export type Cell = number | string | null | undefined;

export interface Column {
  header: string;
  cells: ArrayLike<Cell>;
}

/** Columns of one length. */
export type Table = Column[];

export function rowCount(table: Table): number {
  return table[0]?.cells.length ?? 0;
}

/** A row for each item, and a column for each header. */
export function tabulate<Item>(items: Item[], columns: Record<string, (item: Item, index: number) => Cell>): Table {
  return Object.entries(columns).map(([header, cell]) => ({ header, cells: items.map(cell) }));
}

/** What every row of a table has in common, by header. */
export type Labels = Record<string, Cell>;

export function labelColumns(labels: Labels, rows: number): Table {
  return Object.entries(labels).map(([header, cell]) => ({ header, cells: new Array<Cell>(rows).fill(cell) }));
}

export function labelled(labels: Labels, table: Table): Table {
  return [...labelColumns(labels, rowCount(table)), ...table];
}

export function withError(table: Table, error: number | null): Table {
  return [...table, ...labelColumns({ 'relative error': error }, rowCount(table))];
}

/** One table under another. Columns are matched by header, and are empty where a table lacks them. */
export function stackTables(tables: Table[]): Table {
  if (tables.length === 1) return tables[0];
  const rows = tables.reduce((sum, table) => sum + rowCount(table), 0);
  const columns = new Map<string, Cell[]>();
  let first = 0;
  for (const table of tables) {
    for (const { header, cells } of table) {
      const stacked = columns.get(header) ?? new Array<Cell>(rows).fill(undefined);
      columns.set(header, stacked);
      for (let row = 0; row < cells.length; row++) stacked[first + row] = cells[row];
    }
    first += rowCount(table);
  }
  return Array.from(columns, ([header, cells]) => ({ header, cells }));
}

// papaparse's own guard against formulas would also turn "-1,5" into text, so cells are guarded by their type.
function writeCell(cell: Cell, decimalComma: boolean): string {
  if (typeof cell === 'string') return /^(?:\s*[-+=@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  if (!Number.isFinite(cell)) return '';
  return decimalComma ? String(cell).replace('.', ',') : String(cell);
}

const ROWS_IN_A_PIECE = 2000;

/** The text of a table in pieces, since a long history can be more than one string holds. */
export function* csvPieces(table: Table, options: CsvOptions = {}): Generator<string> {
  const { decimalComma = false, separator = decimalComma ? ';' : ',' } = options;
  const lines = (rows: string[][]): string => `${Papa.unparse(rows, { delimiter: separator, newline: '\n' })}\n`;
  yield lines([table.map(({ header }) => writeCell(header, decimalComma))]);
  for (let first = 0; first < rowCount(table); first += ROWS_IN_A_PIECE) {
    const length = Math.min(ROWS_IN_A_PIECE, rowCount(table) - first);
    yield lines(
      Array.from({ length }, (_, row) => table.map(({ cells }) => writeCell(cells[first + row], decimalComma))),
    );
  }
}

/** Numbers keep every digit, so that they read back exactly. */
export function writeCsv(table: Table, options?: CsvOptions): string {
  return [...csvPieces(table, options)].join('');
}
