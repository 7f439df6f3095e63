/** A CSV table of a result, in the display units and with the digits that the errors support. */
import type { BeamResult } from '../../engine/beam/solution';
import type { Result } from '../../engine/result';
import { type Column, rowCount, type Table } from '../../engine/table';
import { formatNumber, formatPlace, formatResult } from '../../model/format';
import type { Unit } from '../../model/units';
import { durationOf, timeUnit } from '../results/dynamics/time-unit';
import { formatField } from '../results/fields/format';
import { formatFrequency } from '../results/modes/view';
import { NO_UNIT } from '../viewer/colour-scale';
import type { TextTable } from './content';
import { write } from './words';

/** Of a history or a response, which also has its chart. */
const MOST_ROWS = 30;

/** How a field's values are written. `error` is relative to `scale`. */
export interface Measure {
  symbol: string;
  unit: Unit;
  error: number | null;
  scale: number;
}

export interface Reader {
  result: Result | BeamResult;
  /** For the columns that hold a field. */
  measure(header: string): Measure | undefined;
  length: Unit;
  /** Of the plate or the beam, in metres. */
  size: number;
  probes: number;
}

export const numbersIn = ({ cells }: Column): number[] =>
  Array.from(cells).filter((cell): cell is number => Number.isFinite(cell));

export const largestOf = (values: number[]): number => values.reduce((most, own) => Math.max(most, Math.abs(own)), 0);

/** The symbol of a column that holds a deflection under another name than w. */
export const deflectionSymbol = (header: string): string | undefined =>
  /^(linear w|w amplitude|w peak|amplitude) \(m\)$/.exec(header)?.[1];

function writer(column: Column, { result, measure, length, size }: Reader): [string, (value: number) => string] {
  const { header } = column;
  const field = measure(header);
  if (field) {
    const { symbol, unit, error, scale } = field;
    return [`${symbol}\n${unit.symbol}`, (value) => formatField(value, error, unit, scale)];
  }
  if (/^[xy] \(m\)$/.test(header))
    return [`${header[0]}\n${length.symbol}`, (value) => formatPlace([value, 0], length, size).split(', ')[0]];
  if (header === 'time (s)') {
    const clock = timeUnit(durationOf(numbersIn(column)));
    return [`time\n${clock.symbol}`, (value) => formatNumber(value / clock.size)];
  }
  const title = header.replace(/ \((.*)\)$/, '\n$1').replace('omega', 'ω');
  if (header === 'effective mass ratio') return ['effective mass\n%', (value) => (100 * value).toFixed(1)];
  if (header.includes('phase')) return ['lag\n°', (value) => String(Math.round(value) % 360)];
  const found = 'backbone' in result ? /^(?:frequency|omega)/ : /^(?:omega|period|buckling)/;
  if (found.test(header)) return [title, (value) => formatResult(value, result.error, NO_UNIT)];
  if (result.modes && header.startsWith('frequency'))
    return [title, (value) => formatFrequency(result, value, NO_UNIT)];
  return [title, (value) => write(value, 6)];
}

/** A long history is thinned, but keeps its folds, and the rows where a field is greatest or least at any probe. */
function keptRows(table: Table, all: number[], { probes, measure }: Reader): number[] {
  if (all.length <= MOST_ROWS) return all;
  const every = Math.ceil((3 * all.length) / MOST_ROWS);
  const stability = table.find(({ header }) => header === 'stability');
  const kept = new Set(all.filter((row) => Math.floor(row / probes) % every === 0 || stability?.cells[row] === 'fold'));
  for (const { cells } of table.filter(({ header }) => measure(header))) {
    for (let probe = 0; probe < probes; probe++) {
      const own: number[] = [];
      for (let row = probe; row < all.length; row += probes) if (Number.isFinite(cells[row])) own.push(row);
      own.sort((a, b) => Number(cells[a]) - Number(cells[b]));
      for (const row of [...own.slice(0, 1), ...own.slice(-1)]) kept.add(row);
    }
  }
  return all.filter((row) => kept.has(row));
}

export function valueTable(title: string, columns: Table, reader: Reader): TextTable {
  const { result, measure } = reader;
  const table = columns.filter(
    (column) => column.header !== 'relative error' && !(result.modes && numbersIn(column).length === 0),
  );
  const writers = table.map((column) => writer(column, reader));
  const amplitude = table.findIndex(({ header }) => header === 'w amplitude (m)');
  const text = (row: number, column: number): string => {
    const { header, cells } = table[column];
    const cell = cells[row];
    if (typeof cell === 'string') return header === 'point' ? cell.replace('probe ', 'P') : cell;
    // The lag of a motion that is lost in the error means nothing.
    if (!Number.isFinite(cell) || (header.includes('phase') && text(row, amplitude) === '0')) return '–';
    return writers[column][1](Number(cell));
  };
  const all = Array.from({ length: rowCount(table) }, (_, row) => row);
  const long = result.history || result.response || 'forcedResponse' in result;
  const kept = long ? keptRows(table, all, reader) : all;
  // The largest deflection has no forces or stresses to list.
  const fields = table.filter(({ header }) => measure(header));
  const point = table.find(({ header }) => header === 'point');
  const rows = kept.filter(
    (row) => point?.cells[row] !== 'max deflection' || fields.some(({ cells }) => Number.isFinite(cells[row])),
  );
  return {
    title,
    head: writers.map(([head]) => head),
    rows: rows.map((row) => table.map((_, column) => text(row, column))),
    note:
      kept.length < all.length
        ? `${kept.length} of ${all.length} rows, with the greatest and least at each probe. The CSV export has them all.`
        : undefined,
  };
}
