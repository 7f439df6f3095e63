/** Tables and findings in words and digits, for the command and the report alike. */
import { range } from 'es-toolkit';
import {
  type Column,
  type Finding,
  inRow,
  type Listing,
  pickRows,
  rowCount,
  type State,
  sizeOf,
  type Table,
} from '../engine/table';
import { formatMargin, formatNumber, formatQuantity } from '../model/format';
import type { Dimension, Unit } from '../model/units';

/** What differs between a terminal and a page. */
export interface Style {
  /** For values of about this size. */
  unit(dimension: Dimension, size: number): Unit;
  /** With the digits that its error supports. */
  result(value: number, error: number | null, unit: Unit, scale: number): string;
  coordinate(value: number): string;
  probe(index: number): string;
  /** Puts a unit after a number. */
  join(text: string, unit: Unit): string;
}

/** A value that may be this far out is marked as rough. */
const ROUGH = 0.1;

type Measure = Pick<Finding, 'dimension' | 'error' | 'scale' | 'rough'>;

function writeNumber(value: number, { dimension, error, scale = 0, rough }: Measure, unit: Unit, style: Style): string {
  if (Number.isNaN(value) || error === Infinity) return '–';
  if (!Number.isFinite(value)) return dimension === 'deflection' ? 'unbounded' : '–';
  if (dimension === 'length') return style.coordinate(value);
  if (error === undefined) return formatNumber(value / unit.size, 7);
  // A value that is smaller than its error has no sign to speak of.
  const lost = dimension !== 'angle' && Math.abs(value) < Math.min(error ?? 0, ROUGH) * scale;
  const text = style.result(lost ? 0 : value, error, unit, scale);
  return text !== '0' && (rough || (error ?? 0) > ROUGH) ? `≈\u00a0${text}` : text;
}

export interface TextColumn {
  label: string;
  /** Empty where it has none, or each row has its own. */
  unit: string;
  cells: string[];
}

/** Its unit suits values of this `size`. */
export function writeColumn(column: Column, style: Style, size = sizeOf(column.cells)): TextColumn {
  const { header, label = header, dimension: kinds = 'number', error, scale } = column;
  const shared = Array.isArray(kinds) ? undefined : style.unit(kinds, size);
  const cells = Array.from(column.cells, (cell, row) => {
    if (typeof cell === 'string')
      return header === 'point' ? cell.replace(/^probe (\d+)$/, (_, n) => style.probe(n - 1)) : cell;
    const [value, dimension] = [cell ?? Number.NaN, inRow(kinds, row)];
    const unit = shared ?? style.unit(dimension, 0);
    if (column.margin && value > 0) return formatMargin(value, { ...unit, symbol: '' });
    return writeNumber(value, { dimension, error: inRow(error, row), scale: inRow(scale, row) }, unit, style);
  });
  return { label, unit: shared?.symbol ?? '', cells };
}

/** Columns of one kind share a unit. Where each row has its own, they stand in a column before the first number. */
export function writeTable(table: Table, style: Style): TextColumn[] {
  const columns = table.map((column) => {
    const kin = table.filter(({ dimension }) => dimension === column.dimension);
    return writeColumn(column, style, sizeOf(kin.map(({ cells }) => sizeOf(cells))));
  });
  const first = table.findIndex(({ dimension }) => Array.isArray(dimension));
  if (first < 0) return columns;
  const cells = [table[first].dimension ?? []].flat().map((dimension) => style.unit(dimension, 0).symbol);
  return columns.toSpliced(first, 0, { label: 'unit', unit: '', cells });
}

/** Its value, with the unit. */
export function writeAmount(finding: Pick<Finding, 'value'> & Measure, style: Style): string {
  const { value, dimension } = finding;
  if (typeof value === 'string') return value;
  const unit = style.unit(dimension, Math.abs(value));
  const text = writeNumber(value, finding, unit, style);
  return Number.isFinite(value) ? style.join(text, unit) : text;
}

/** As "under Wind" or "at 12 ms". */
export function writeState({ loading, factor, time, frequency, amplitude }: State, style: Style): string {
  const amount = (value: number, dimension: Dimension, digits: number): string => {
    const unit = style.unit(dimension, Math.abs(value));
    return style.join(formatNumber(value / unit.size, digits), unit);
  };
  if (loading !== undefined) return `under ${loading}`;
  if (factor !== undefined) return `at load factor ${amount(factor, 'number', 6)}`;
  if (time !== undefined) return `at ${amount(time, 'time', 4)}`;
  if (frequency !== undefined) return `at ${amount(frequency, 'frequency', 4)}`;
  return amplitude === undefined ? '' : `at amplitude ${amount(amplitude, 'deflection', 6)}`;
}

export function writeFinding(finding: Finding, style: Style): [label: string, value: string, where: string] {
  const { label, at, probe, state, remark, margin, dimension, beside = [] } = finding;
  const place = at?.map(style.coordinate).join(', ');
  const where = [
    at && `at ${style.join(at.length > 1 ? `(${place})` : `x = ${place}`, style.unit('length', 0))}`,
    probe !== undefined && style.probe(probe),
    state && writeState(state, style),
    remark,
    margin && `good to about ${formatMargin(margin, style.unit(dimension, 0))}`,
  ];
  const parts = [where.filter(Boolean).join(', '), ...beside.map((own) => `${own.label} ${writeAmount(own, style)}`)];
  return [label, writeAmount(finding, style), parts.filter(Boolean).join('; ')];
}

/** A long history is thinned, but keeps its folds, and the rows where a field is greatest or least at any probe. */
function thinned(table: Table, period: number, most: number): Table {
  const all = range(rowCount(table));
  const every = Math.ceil((3 * all.length) / most);
  const folds = table.find(({ header }) => header === 'stability')?.cells;
  const kept = new Set(all.filter((row) => Math.floor(row / period) % every === 0 || folds?.[row] === 'fold'));
  for (const { cells } of table.filter(({ error, dimension }) => error !== undefined && dimension !== 'angle')) {
    for (const probe of range(period)) {
      const own = range(probe, all.length, period).filter((row) => Number.isFinite(cells[row]));
      own.sort((a, b) => Number(cells[a]) - Number(cells[b]));
      for (const row of [...own.slice(0, 1), ...own.slice(-1)]) kept.add(row);
    }
  }
  return pickRows(
    table,
    all.filter((row) => kept.has(row)),
  );
}

/** What is printed of it, with a history thinned if it has more than `most` rows, and all its notes as one. */
export function toPrint(
  { title, state = {}, table, note, margins = [], period }: Listing,
  most: number,
  style: Style,
): Listing {
  const shown = period && rowCount(table) > most ? thinned(table, period, most) : table;
  const amounts = margins.map(({ value, dimension }) => {
    const unit = style.unit(dimension, value);
    return dimension === 'length' ? formatQuantity(value, unit, 2) : value > 0 ? formatMargin(value, unit) : '–';
  });
  const notes = [
    note?.replaceAll('{}', () => amounts.shift() ?? ''),
    rowCount(shown) < rowCount(table) &&
      `${rowCount(shown)} of ${rowCount(table)} rows, with the greatest and least at each probe. The CSV has them all.`,
  ];
  return {
    title: `${title} ${writeState(state, style)}`.trim(),
    table: shown,
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}
