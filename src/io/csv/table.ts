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

/** One table under another. Columns are matched by header, and are empty where a table lacks them. */
export function stackTables(tables: Table[]): Table {
  const headers = new Set(tables.flat().map(({ header }) => header));
  return [...headers].map((header) => ({
    header,
    cells: tables.flatMap((table) =>
      Array.from(table.find((column) => column.header === header)?.cells ?? { length: rowCount(table) }),
    ) as Cell[],
  }));
}

// papaparse's own guard against formulas would also turn "-1,5" into text, so cells are guarded by their type.
function writeCell(cell: Cell, decimalComma: boolean): string {
  if (typeof cell === 'string') return /^(?:\s*[-+=@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  if (!Number.isFinite(cell)) return '';
  return decimalComma ? String(cell).replace('.', ',') : String(cell);
}

/** Numbers keep every digit, so that they read back exactly. */
export function writeCsv(table: Table, options: CsvOptions = {}): string {
  const { decimalComma = false, separator = decimalComma ? ';' : ',' } = options;
  const rows = [table.map(({ header }) => writeCell(header, decimalComma))];
  for (let row = 0; row < rowCount(table); row++)
    rows.push(table.map(({ cells }) => writeCell(cells[row], decimalComma)));
  return `${Papa.unparse(rows, { delimiter: separator, newline: '\n' })}\n`;
}
