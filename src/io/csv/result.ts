import type { ModeResult, Result } from '../../engine/result';
import { probeValues } from '../probe-values';
import { EXPORTED_FIELDS, FIELD_HEADERS, placeColumns } from './columns';
import { type Cell, type Column, type CsvOptions, rowCount, stackTables, type Table, writeCsv } from './table';

function modesTable(modes: ModeResult[]): Table {
  const column = (header: string, cell: (mode: ModeResult, index: number) => Cell): Column => ({
    header,
    cells: modes.map(cell),
  });
  return [
    column('mode', (_, index) => index + 1),
    column('frequency (Hz)', ({ frequency }) => frequency),
    column('omega (rad/s)', ({ omega }) => omega),
    column('period (s)', ({ frequency }) => 1 / frequency),
    column('effective mass ratio', ({ effectiveMass }) => effectiveMass),
  ];
}

function staticTable({ probes = [], maxDeflection, maxDeflectionAt }: Result): Table {
  const values = probes.map(probeValues);
  const names = EXPORTED_FIELDS.filter((name) => name !== 'principalAngle');
  return stackTables([
    [
      { header: 'point', cells: probes.map((_, index) => `probe ${index + 1}`) },
      ...placeColumns(probes.flatMap(({ at }) => at)),
      ...names.map((name) => ({ header: FIELD_HEADERS[name], cells: values.map((each) => each[name]) })),
    ],
    [
      { header: 'point', cells: ['max deflection'] },
      ...placeColumns(maxDeflectionAt ?? [Number.NaN, Number.NaN]),
      { header: FIELD_HEADERS.w, cells: [maxDeflection] },
    ],
  ]);
}

/** One entry for each analysis, which gives a table if the result is of that analysis. */
const TABLES: ((result: Result) => Table | undefined)[] = [
  (result) => result.modes && modesTable(result.modes),
  (result) => (result.maxDeflection === undefined ? undefined : staticTable(result)),
];

export function resultTable(result: Result): Table {
  const table = TABLES.flatMap((build) => build(result) ?? []);
  return [...table, { header: 'relative error', cells: new Array<Cell>(rowCount(table)).fill(result.error) }];
}

/** A row for each mode, or for each probe and the largest deflection. */
export function resultCsv(result: Result, options?: CsvOptions): string {
  return writeCsv(resultTable(result), options);
}
