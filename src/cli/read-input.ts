import { createReadStream } from 'node:fs';
import { PlateError } from '../model/failure';
import { LIMITS } from '../model/limits';
import type { Terminal } from './command';

const PROBLEMS: Record<string, string> = {
  ENOENT: 'does not exist: check its name and folder',
  EISDIR: 'is a folder: name the files in it',
  EACCES: 'may not be read: check its permissions',
};

/** Reads a file, or standard input for `-`. It stops just past the size limit, which is enough to have it refused. */
export async function readInput(file: string, terminal: Terminal): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? terminal.input() : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.fileBytes) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new PlateError(
      'invalid-model',
      `${JSON.stringify(file)} ${PROBLEMS[code] ?? `could not be read (${message})`}.`,
    );
  }
  return Buffer.concat(chunks);
}
