/** Files are made here, so that a long one costs the page nothing. Their writers load with the first export. */
import type { Check } from '../../engine/check';
import type { TableName } from '../../engine/tables';
import { withCheck } from '../../engine/tables/check';
import type { Sheet } from '../../engine/tables/sheet';
import { csvFile } from '../../io/csv/file';
import type { CsvOptions } from '../../io/csv/write';
import type { Held } from '../held';

export interface CsvChoices extends CsvOptions {
  /** A named method's deviation from `auto`, which adds columns to every table. */
  check?: Check;
  /** The only one whose fields are wanted. */
  state?: number;
}

async function csv({ solution, points }: Held, name: TableName, options: CsvChoices = {}): Promise<Blob> {
  const [{ tableOf }, { csvPieces }] = await Promise.all([import('../../engine/tables'), import('../../io/csv/write')]);
  return csvFile([
    ...csvPieces(withCheck(tableOf(solution, name, { points, state: options.state }), options.check), options),
  ]);
}

async function vtu({ solution, points, surface }: Held, index?: number): Promise<Blob> {
  const { writeVtu } = await import('../../io/vtu');
  return new Blob([writeVtu(solution, points, surface.triangles, index)], { type: 'application/octet-stream' });
}

/** The results of the report. Without a `state`, the one that tells most is looked into. */
async function sheet(held: Held, state?: number): Promise<Sheet> {
  return (await import('../../engine/tables/sheet')).plateSheet(held, state);
}

export const FILE_CALLS = { csv, vtu, sheet };
