import { type CsvOptions, csvPieces, type Table } from '../io/csv';
import { BYTE_ORDER_MARK, needsMark } from '../io/csv/file';
import { type parseFlags, type Terminal, UsageError } from './command';

export const CSV_FLAGS = {
  separator: { type: 'string' },
  'decimal-comma': { type: 'boolean' },
  bom: { type: 'boolean' },
  'no-bom': { type: 'boolean' },
} as const;

export const CSV_HELP = `  --separator C    the CSV separator: , or ';'
  --decimal-comma  write 1,5 for 1.5 in CSV, and separate with ; unless told otherwise
  --bom, --no-bom  start CSV with a byte-order mark, or not (by default, only a file that Excel would misread)`;

export interface CsvStyle extends CsvOptions {
  bom?: boolean;
}

export function csvChoices(
  flags: ReturnType<typeof parseFlags<typeof CSV_FLAGS>>['values'],
  writesCsv: boolean,
): CsvStyle {
  const { separator, 'decimal-comma': decimalComma } = flags;
  if (!writesCsv && (separator !== undefined || decimalComma))
    throw new UsageError('--separator and --decimal-comma need --csv.');
  if (flags.bom && flags['no-bom']) throw new UsageError('Choose either --bom or --no-bom.');
  const bom = flags['no-bom'] ? false : flags.bom;
  if (!writesCsv && bom !== undefined) throw new UsageError('--bom and --no-bom need --csv.');
  if (separator !== undefined && separator !== ',' && separator !== ';')
    throw new UsageError("--separator must be , or ';' (in quotes, for the shell).");
  return { separator, decimalComma, bom };
}

/** A program at the other end of a pipe would take a byte-order mark for a part of the first header. */
export function printCsv(terminal: Terminal, table: Table, { bom, ...options }: CsvStyle): void {
  const isBeyondAscii = ({ header, cells }: Table[number]): boolean =>
    needsMark(header) || Array.from(cells).some((cell) => typeof cell === 'string' && needsMark(cell));
  if (bom ?? (terminal.startsFile() && table.some(isBeyondAscii))) terminal.print(BYTE_ORDER_MARK);
  for (const piece of csvPieces(table, options)) terminal.print(piece);
}
