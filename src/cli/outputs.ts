/** The forms in which `platelab solve` prints its files. */

import { doubtsOf } from '../engine/advice/wording';
import type { AnySolution } from '../engine/any-solution';
import { type Check, isLarge } from '../engine/check';
import { labelled, stackTables, type Table } from '../engine/table';
import { type TableName, type TableOptions, tableOf } from '../engine/tables';
import { withCheck } from '../engine/tables/check';
import type { Failure } from '../model/failure';
import type { Terminal } from './command';
import { type CsvStyle, printCsv } from './csv-flags';
import { describeSolution, printable } from './report';
import { LARGE_DEVIATION } from './report/check';

export type TableChoice = TableOptions & { name: TableName };

export interface Output {
  solved(file: string, solution: AnySolution, check?: Check): void;
  failed(file: string, failure: Failure): void;
  finish?(): void;
}

function warnOfFailure(terminal: Terminal): Output['failed'] {
  return (file, { code, message }) => terminal.warn(`${printable(`${file}: ${message} [${code}]`)}\n`);
}

/** A history goes out a time at a time, since a long one can be more than one string holds. */
function printResult(terminal: Terminal, { history, ...rest }: AnySolution['result'] & { check?: Check }): void {
  if (!history?.length) {
    terminal.print(`${JSON.stringify({ ...rest, history })}\n`);
    return;
  }
  const opening = `${JSON.stringify(rest).slice(0, -1)},"history":[`;
  for (const [index, entry] of history.entries()) terminal.print((index === 0 ? opening : ',') + JSON.stringify(entry));
  terminal.print(']}\n');
}

export function jsonOutput(terminal: Terminal): Output {
  return {
    solved: (_, { result }, check) => printResult(terminal, { ...result, check }),
    failed: (_, failure) => terminal.print(`${JSON.stringify({ failure })}\n`),
  };
}

export function textOutput(terminal: Terminal): Output {
  let gap = '';
  return {
    solved(file, solution, check): void {
      terminal.print(gap + describeSolution(file, solution, check));
      gap = '\n';
    },
    failed: warnOfFailure(terminal),
  };
}

interface CsvChoices extends CsvStyle {
  nameFiles: boolean;
  table: TableChoice;
}

/** Prints at the end, since the columns depend on every file's analysis. Only the table goes to standard output. */
export function csvOutput(terminal: Terminal, { nameFiles, table: choice, ...options }: CsvChoices): Output {
  const tables: Table[] = [];
  return {
    solved(file, solution, check): void {
      const table = withCheck(tableOf(solution, choice.name, choice), check);
      tables.push(nameFiles ? labelled({ file }, table) : table);
      const doubts = check ? [...check.notes, ...(isLarge(check) ? [LARGE_DEVIATION] : [])] : [];
      for (const sentence of solution.result.assumptions)
        terminal.warn(`${printable(`${file}: assumed: ${sentence}`)}\n`);
      for (const warning of [...doubtsOf(solution.result), ...doubts])
        terminal.warn(`${printable(`${file}: warning: ${warning}`)}\n`);
    },
    failed: warnOfFailure(terminal),
    finish(): void {
      if (tables.length > 0) printCsv(terminal, stackTables(tables), options);
    },
  };
}
