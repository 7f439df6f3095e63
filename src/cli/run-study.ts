/** What `compare`, `sweep` and `verify` share: their flags, their threads, the progress line and Ctrl+C. */

import { availableParallelism } from 'node:os';
import { type Command, Option, type OptionValues } from '@commander-js/extra-typings';
import type { Table } from '../engine/table';
import { PlateError } from '../model/failure';
import { createPool, poolSize } from '../studies/pool';
import type { Study } from '../studies/study';
import { type Terminal, wholeNumber } from './command';
import { type CsvStyle, csvChoices, printCsv, withCsvFlags } from './csv-flags';
import { printable } from './report/text';

const MOST_WORKERS = 64;
const INTERRUPTED = 130;

export interface StudyFlags extends CsvStyle {
  json?: boolean;
  csv?: boolean;
  workers?: number;
}

export function withStudyFlags<Args extends unknown[], Flags extends OptionValues>(
  command: Command<Args, Flags>,
): Command<Args, Flags & StudyFlags> {
  command
    .option(
      '--workers <N>',
      'how many solves run at once (by default, by the cores)',
      wholeNumber('--workers', 1, MOST_WORKERS),
    )
    .addOption(new Option('--json', 'one line of JSON').conflicts('csv'))
    .option('--csv', 'a CSV table')
    .addHelpText('after', `\nCtrl+C stops the study and prints what it has found, with exit status ${INTERRUPTED}.`);
  return withCsvFlags(command);
}

/** Prints a `PlateError`, and gives the exit status for it. */
export function printFailure(terminal: Terminal, error: PlateError, json = false): number {
  if (json) terminal.print(`${JSON.stringify({ failure: error.toFailure() })}\n`);
  else terminal.warn(`${printable(`${error.message} [${error.code}]`)}\n`);
  return 1;
}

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
  flags: StudyFlags,
  terminal: Terminal,
): Promise<number> {
  const csv = csvChoices(flags, flags.csv);
  const print = (findings: Findings): void => {
    terminal.status('');
    if (flags.csv) printCsv(terminal, table(findings), csv);
    else terminal.print(flags.json ? `${JSON.stringify(findings)}\n` : text(findings));
  };
  const pool = createPool(terminal.startWorker, flags.workers ?? poolSize(availableParallelism()));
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
    if (error instanceof PlateError) return printFailure(terminal, error, flags.json);
    if ((error as Error).name !== 'AbortError') throw error;
    if (latest) print(latest.findings);
    terminal.warn(latest ? `Stopped after ${latest.done} of ${latest.total}.\n` : 'Stopped.\n');
    return INTERRUPTED;
  } finally {
    stopListening();
    pool.close();
  }
}
