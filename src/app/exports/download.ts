import type { Table } from '../../engine/table';
import { csvFile } from '../../io/csv/file';
import type { Model } from '../../model/types';
import { currentDocument } from '../store/document';
import { notify } from '../store/notice';
import { csvOptions } from '../store/preferences';

export { csvFile };

/** Long enough for the browser to have begun reading the file. */
const KEEP_MILLISECONDS = 60_000;

/** A suffix such as `fields.csv` follows a hyphen, and a bare extension such as `.json` follows directly. */
export function fileName({ name = '' }: Pick<Model, 'name'>, suffix: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['plate'];
  return `${[...words.join('-')].slice(0, 60).join('')}${suffix.startsWith('.') ? '' : '-'}${suffix}`;
}

export function download(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}

export function reportUnwritten(error: unknown): void {
  notify(`The file could not be written: ${error instanceof Error ? error.message : error}`);
}

/** Downloads a table in the user's CSV style, named after the model and `suffix`, such as `cut.csv`. */
export async function downloadCsv(
  table: Table,
  suffix: string,
  owner: Pick<Model, 'name'> = currentDocument(),
): Promise<void> {
  const name = fileName(owner, suffix);
  try {
    const { csvPieces } = await import('../../io/csv/write');
    download(csvFile([...csvPieces(table, csvOptions())]), name);
  } catch (error) {
    reportUnwritten(error);
  }
}
