/** Results as plain data that know what they mean. The CSV, the command's text and the report each write them. */
import { type Dimension, modelUnit } from '../model/units';

/** In SI. A number is missing or not finite where there is none, or it is unbounded. */
export type Cell = number | string | null | undefined;

/** One for the whole column, or one for each row. */
export type PerRow<Value> = Value | Value[];

export interface Column {
  /** Of the CSV. Users' scripts and spreadsheets find columns by these, so they are ASCII and never change. */
  header: string;
  cells: ArrayLike<Cell>;
  /** For a reader, without the unit. By default the header. */
  label?: string;
  dimension?: PerRow<Dimension>;
  /** Relative to `scale`, or to the value if that is larger. It is `null` with no estimate, and absent for a given number. */
  error?: PerRow<number | null>;
  scale?: PerRow<number>;
  /** Its numbers are sizes of errors. */
  margin?: true;
}

/** Columns of one length. */
export type Table = Column[];

/** A table for reading. */
export interface Listing {
  title: string;
  table: Table;
  /** The state that it is of, which follows the title. */
  state?: State;
  /** Each {} stands for the next of `margins`. */
  note?: string;
  margins?: { value: number; dimension: Dimension }[];
  /** Of a history or a response, which may be too long to print whole: the rows at each time or frequency. */
  period?: number;
}

/** What tells one state of a result from another. */
export interface State {
  loading?: string;
  /** A case and a combination may share a name. */
  loadingType?: string;
  mode?: number;
  factor?: number;
  time?: number;
  frequency?: number;
  amplitude?: number;
  step?: number;
  branch?: number;
  stability?: string;
}

/** One of the few numbers that a result leads with. `error` and `scale` are as a column's. */
export interface Finding {
  label: string;
  /** Infinite where it is unbounded, and text where it is no number. */
  value: number | string;
  dimension: Dimension;
  error?: number | null;
  scale?: number;
  /** How far it may be out, in its own unit, where the reader should be told. */
  margin?: number;
  /** It is good only for its order of size. */
  rough?: boolean;
  at?: number[];
  /** The probe at which it lies, from 0. */
  probe?: number;
  state?: State;
  remark?: string;
  /** Numbers that go with it, such as what linear theory gives. */
  beside?: Finding[];
}

/** The SI unit of a dimension, in ASCII. */
export function plainUnit(dimension: Dimension): string {
  return modelUnit(dimension).symbol.replace('·', '*').replace('°', 'deg');
}

/** A column of numbers, whose header is its name and its unit. */
export function measured(name: string, dimension: Dimension, cells: ArrayLike<Cell>, more?: Partial<Column>): Column {
  const unit = plainUnit(dimension);
  return { header: unit ? `${name} (${unit})` : name, label: name, dimension, cells, ...more };
}

export function inRow<Value>(value: PerRow<Value>, row: number): Value {
  return Array.isArray(value) ? value[row] : value;
}

export function rowCount(table: Table): number {
  return table[0]?.cells.length ?? 0;
}

export function hasValues({ cells }: Column): boolean {
  return Array.from(cells).some((cell) => typeof cell === 'string' || Number.isFinite(cell));
}

/** The largest magnitude among the finite numbers. */
export function sizeOf(cells: ArrayLike<Cell>): number {
  return Array.from(cells).reduce<number>(
    (most, cell) => (Number.isFinite(cell) ? Math.max(most, Math.abs(Number(cell))) : most),
    0,
  );
}

/** A field of a row, or a function of it. */
type Reader<Row> = (keyof Row & string) | ((row: Row, index: number) => Cell);
type Accuracy<Row> = { label?: string; error?: number | null | Reader<Row>; scale?: number | Reader<Row> };

/** A row for each item. A column is given by its header, or by its name if it starts with its dimension. */
export function tabulate<Row>(
  rows: Row[],
  columns: Record<string, Reader<Row> | [Dimension, Reader<Row>, Accuracy<Row>?]>,
): Table {
  const read = (reader: Reader<Row>): Cell[] =>
    rows.map((row, index) => (typeof reader === 'function' ? reader(row, index) : (row[reader] as Cell)));
  const each = (own: Accuracy<Row>['error']): Column['error'] =>
    typeof own === 'string' || typeof own === 'function' ? (read(own) as number[]) : own;
  return Object.entries(columns).map(([name, column]) => {
    if (!Array.isArray(column)) return { header: name, cells: read(column) };
    const [dimension, reader, { label = name, error, scale } = {}] = column;
    return {
      ...measured(name, dimension, read(reader)),
      label,
      error: each(error),
      scale: each(scale) as PerRow<number>,
    };
  });
}

export function pickRows(table: Table, rows: number[]): Table {
  const pick = <Value>(own: PerRow<Value>): PerRow<Value> => (Array.isArray(own) ? rows.map((row) => own[row]) : own);
  return table.map(({ cells, dimension, error, scale, ...names }) => ({
    ...names,
    cells: rows.map((row) => cells[row]),
    dimension: dimension && pick(dimension),
    error: error && pick(error),
    scale: scale && pick(scale),
  }));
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

/** One table under another, without their errors. Columns are matched by header, and are empty where a table lacks them. */
export function stackTables(tables: Table[]): Table {
  if (tables.length === 1) return tables[0];
  const rows = tables.reduce((sum, table) => sum + rowCount(table), 0);
  const columns = new Map<string, Column & { cells: Cell[] }>();
  let first = 0;
  for (const table of tables) {
    for (const { header, label, dimension, cells } of table) {
      const shared = Array.isArray(dimension) ? undefined : dimension;
      const stacked = columns.get(header) ?? {
        header,
        label,
        dimension: shared,
        cells: new Array<Cell>(rows).fill(undefined),
      };
      columns.set(header, stacked);
      for (let row = 0; row < cells.length; row++) stacked.cells[first + row] = cells[row];
    }
    first += rowCount(table);
  }
  return [...columns.values()];
}

/** A row for each, whatever its dimension. */
export function findingColumn(name: string, findings: (Finding | undefined)[]): Column {
  const dimensions = findings.map((own) => own?.dimension ?? 'number');
  return {
    header: name,
    cells: findings.map((own) => own?.value),
    dimension: new Set(dimensions).size === 1 ? dimensions[0] : dimensions,
    error: findings.map((own) => own?.error ?? null),
    scale: findings.map((own) => own?.scale ?? 0),
  };
}

/** Whether a value is surely positive, and no round-off. */
export function exceedsError({
  value,
  error,
  scale = 0,
}: { value: number } & Pick<Finding, 'error' | 'scale'>): boolean {
  return value > Math.min(Math.max(error ?? 0.01, 1e-5), 0.1) * scale;
}

/** A cell of a column of results, with its accuracy. */
export function findingIn(
  { header, label = header, cells, dimension = 'number', error, scale }: Column,
  row: number,
): Finding {
  const accuracy = { error: inRow(error, row), scale: inRow(scale, row) };
  return { label, value: cells[row] ?? Number.NaN, dimension: inRow(dimension, row), ...accuracy };
}
