import Papa from 'papaparse';
import { type Cell, rowCount, type Table } from '../../engine/table';

export interface CsvOptions {
  /** A comma by default, and a semicolon with `decimalComma`. */
  separator?: ',' | ';';
  decimalComma?: boolean;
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
