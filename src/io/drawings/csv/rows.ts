/** Splits a table into rows of cells. */
import Papa from 'papaparse';
import { unreadable } from '../drawing';
import { DRAWING_LIMITS, limitMatches } from '../limits';
import { type DrawingUnit, findUnit } from '../units';

export interface Row {
  line: number;
  cells: string[];
  /** By column, those that were written after a number and taken out of its cell. */
  units?: DrawingUnit[];
}

const SEPARATORS = ['\t', ';', '|', ',', ' '];
/** Line ends may have been converted twice. */
const LINE_END = /\r{0,3}\n|\r/g;
const LONGEST_CELL = 200;

export const isNumeric = (cell: string): boolean => /^[-+]?[.,]?\d[\d.,' ’]*(e[-+]?\d+)?$/i.test(cell);
export const isData = ({ cells }: Row): boolean => cells.filter(isNumeric).length >= 2;

function toRow(cells: string[], line: number): Row {
  const row: Row = { line, cells };
  cells.forEach((cell, column) => {
    const [, number, word] = /^(.*\d) ?([a-zμ"]+)$/i.exec(cell) ?? [];
    const unit = word && isNumeric(number) && findUnit(word);
    if (!unit) return;
    cells[column] = number;
    row.units ??= [];
    row.units[column] = unit;
  });
  return row;
}

function split(text: string, delimiter: string, preview = 0): Row[] {
  const source = delimiter === ' ' ? text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : text;
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: '\n', preview });
  const open = data.findIndex((cells) => cells.some((cell) => /\n.*\d/.test(cell)));
  if (preview === 0 && open >= 0 && errors.length > 0) {
    throw unreadable(
      `Line ${open + 1} of the CSV file opens a quotation mark that takes in the rows below. Remove it.`,
    );
  }
  // The mark keeps a number that was cut from being read as another.
  const cut = (cell: string): string => (cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}⋯` : cell);
  const clean = (cell: string): string =>
    cut(cell.trim()).normalize('NFKC').replace(/[−–]/g, '-').trim().replace(/^'/, '');
  return data.map((cells, i) => toRow(cells.map(clean), i + 1));
}

/** The separator that gives the most rows of numbers. Commas and spaces lose a tie, since numbers can hold them. */
function chooseSeparator(text: string): string {
  const sample = text.slice(0, 50_000);
  const scores = SEPARATORS.map((separator) => {
    const rows = split(sample, separator, 500).filter(isData);
    const spaced = separator === ',' && rows.every(({ cells }) => cells.some((cell) => /\d \d|\d -\d/.test(cell)));
    return spaced ? 0 : rows.length;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

export function readRows(given: string): { rows: Row[]; separator: string } {
  limitMatches(given, LINE_END, 'rows', DRAWING_LIMITS.strokes);
  const text = given.replace(LINE_END, '\n');
  const separator = chooseSeparator(text);
  const borders = separator === ' ' ? /[ \t]+/g : new RegExp(`[${separator}]`, 'g');
  limitMatches(text, borders, 'cells', DRAWING_LIMITS.cells);
  return { rows: split(text, separator), separator };
}
