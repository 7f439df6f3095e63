import { Readable } from 'node:stream';
import type { Terminal } from '../../src/cli/command';
import { localWorker } from '../support/local-pool';

export interface Transcript {
  status: number;
  out: string;
  err: string;
}

/** Runs an action on a terminal in memory, and returns its exit status and what it wrote. */
export async function record(action: (terminal: Terminal) => Promise<number>, input = ''): Promise<Transcript> {
  const written = { out: '', err: '' };
  const status = await action({
    input: () => Readable.from([Buffer.from(input)]),
    print: (text) => {
      written.out += text;
    },
    startsFile: () => false,
    warn: (text) => {
      written.err += text;
    },
    status: () => undefined,
    onInterrupt: () => () => undefined,
    startWorker: localWorker,
  });
  return { status, ...written };
}
