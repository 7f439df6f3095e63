/** What `compare`, `sweep` and `verify` share: their flags, their threads, the progress line and Ctrl+C. */
import { availableParallelism } from 'node:os';
import type { Table } from '../io/csv';
import { PlateError } from '../model/failure';
import { createPool, poolSize } from '../studies/pool';
import type { Study } from '../studies/study';
import { type parseFlags, type Terminal, UsageError, wholeNumber } from './command';
import { CSV_FLAGS, CSV_HELP, csvChoices, printCsv } from './csv-flags';
import { printable } from './report/text';

const MOST_WORKERS = 64;
const INTERRUPTED = 130;

export const STUDY_FLAGS = {
  json: { type: 'boolean' },
  csv: { type: 'boolean' },
  workers: { type: 'string' },
  ...CSV_FLAGS,
} as const;

export const STUDY_HELP = `  --json           one line of JSON
  --csv            a CSV table
${CSV_HELP}
  --workers N      how many solves run at once (by default, by the number of cores)

Ctrl+C stops the study and prints what it has found, with an exit status of ${INTERRUPTED}.`;

export interface StudyRun<Request, Findings> {
  study: Study<Request, Findings>;
  /** May throw a `PlateError`, which is printed as the study's failure. */
  request(): Promise<Request>;
  text(findings: Findings): string;
  table(findings: Findings): Table;
  /** Whether the exit status is 0 rather than 1. */
  succeeded(findings: Findings): boolean;
}

export async function runStudy<Request, Findings>(
  { study, request, text, table, succeeded }: StudyRun<Request, Findings>,
  flags: ReturnType<typeof parseFlags<typeof STUDY_FLAGS>>['values'],
  terminal: Terminal,
): Promise<number> {
  if (flags.json && flags.csv) throw new UsageError('Choose either --json or --csv.');
  const csv = csvChoices(flags, Boolean(flags.csv));
  const size = wholeNumber('--workers', flags.workers ?? String(poolSize(availableParallelism())), 1, MOST_WORKERS);
  const print = (findings: Findings): void => {
    terminal.status('');
    if (flags.csv) printCsv(terminal, table(findings), csv);
    else terminal.print(flags.json ? `${JSON.stringify(findings)}\n` : text(findings));
  };
  const pool = createPool(terminal.startWorker, size);
  let latest: { findings: Findings; done: number; total: number } | undefined;
  let stopListening = (): void => undefined;
  try {
    const asked = await request();
    stopListening = terminal.onInterrupt(pool.close);
    const findings = await study(asked, pool, (findings, { done, total }) => {
      latest = { findings, done, total };
      terminal.status(`${done} of ${total}`);
    });
    print(findings);
    return succeeded(findings) ? 0 : 1;
  } catch (error) {
    terminal.status('');
    if (error instanceof PlateError) {
      if (flags.json) terminal.print(`${JSON.stringify({ failure: error.toFailure() })}\n`);
      else terminal.warn(`${printable(`${error.message} [${error.code}]`)}\n`);
      return 1;
    }
    if ((error as Error).name !== 'AbortError') throw error;
    if (latest) print(latest.findings);
    terminal.warn(latest ? `Stopped after ${latest.done} of ${latest.total}.\n` : 'Stopped.\n');
    return INTERRUPTED;
  } finally {
    stopListening();
    pool.close();
  }
}
