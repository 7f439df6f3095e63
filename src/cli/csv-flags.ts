import { type Command, Option, type OptionValues } from '@commander-js/extra-typings';
import type { Table } from '../engine/table';
import { BYTE_ORDER_MARK, needsMark } from '../io/csv/file';
import { type CsvOptions, csvPieces } from '../io/csv/write';
import { type Terminal, UsageError } from './command';

export interface CsvStyle extends CsvOptions {
  bom?: boolean;
}

export function withCsvFlags<Args extends unknown[], Flags extends OptionValues>(
  command: Command<Args, Flags>,
): Command<Args, Flags & CsvStyle> {
  return command
    .addOption(new Option('--separator <C>', 'the CSV separator, in quotes for the shell').choices([',', ';']))
    .option('--decimal-comma', 'write 1,5 for 1.5 in CSV, and separate with ; unless told otherwise')
    .option('--bom', 'start CSV with a byte-order mark (by default, only a file that Excel would misread)')
    .option('--no-bom', 'start it with none') as Command<Args, Flags & CsvStyle>;
}

export function csvChoices({ separator, decimalComma, bom }: CsvStyle, writesCsv = false): CsvStyle {
  if (!writesCsv && (separator || decimalComma || bom !== undefined))
    throw new UsageError('--separator, --decimal-comma, --bom and --no-bom need --csv.');
  return { separator, decimalComma, bom };
}

/** A program at the other end of a pipe would take a byte-order mark for a part of the first header. */
export function printCsv(terminal: Terminal, table: Table, { bom, ...options }: CsvStyle): void {
  const isBeyondAscii = ({ header, cells }: Table[number]): boolean =>
    needsMark(header) || Array.from(cells).some((cell) => typeof cell === 'string' && needsMark(cell));
  if (bom ?? (terminal.startsFile() && table.some(isBeyondAscii))) terminal.print(BYTE_ORDER_MARK);
  for (const piece of csvPieces(table, options)) terminal.print(piece);
}
