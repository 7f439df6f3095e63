/** Tables as files. They are made here, so that a long one costs the page nothing. */
import type { Check } from '../../engine/check';
import type { CsvOptions, Table } from '../../io/csv';
import { csvFile } from '../../io/csv/file';
import type { Held } from '../held';

type Tables = typeof import('../../io/csv');

export interface CsvChoices extends CsvOptions {
  /** A named method's deviation from `auto`, which adds columns to every table. */
  check?: Check;
}

async function write(build: (tables: Tables) => Table, options?: CsvChoices): Promise<Blob> {
  // The writers load with the first export, so that the first picture does not wait for them.
  const [tables, { withCheck }] = await Promise.all([import('../../io/csv'), import('../../engine/tables/check')]);
  return csvFile([...tables.csvPieces(withCheck(build(tables), options?.check), options)]);
}

export function resultCsv({ solution: { result, model } }: Held, options?: CsvChoices): Promise<Blob> {
  return write(({ resultTable }) => resultTable(result, model.probes), options);
}

/** Of every mode, loading or step, or of the `only` one. */
export function fieldsCsv({ solution, points }: Held, options?: CsvChoices, only?: number): Promise<Blob> {
  return write(({ fieldsTable }) => fieldsTable(solution, points, only), options);
}

/** Every mode at the probes. */
export function modeProbesCsv({ solution }: Held, options?: CsvChoices): Promise<Blob> {
  return write(({ modeProbesTable }) => modeProbesTable(solution), options);
}

export function tableCsv(
  { solution, points }: Held,
  name: 'designMomentsTable' | 'envelopeTable' | 'largestTable' | 'membraneTable' | 'reactionsTable',
  options?: CsvChoices,
): Promise<Blob> {
  return write((tables) => tables[name](solution, points), options);
}
