/** The forms in which `platelab solve` prints its files. */
import type { Solution } from '../engine/solution';
import { type CsvOptions, fieldsTable, resultTable, rowCount, stackTables, type Table, writeCsv } from '../io/csv';
import type { Failure } from '../model/failure';
import type { Terminal } from './command';
import { platePoints } from './plate-points';
import { describeSolution, printable } from './report';

export interface Output {
  solved(file: string, solution: Solution): void;
  failed(file: string, failure: Failure): void;
  finish?(): void;
}

function warnOfFailure(terminal: Terminal): Output['failed'] {
  return (file, { code, message }) => terminal.warn(`${printable(`${file}: ${message} [${code}]`)}\n`);
}

export function jsonOutput(terminal: Terminal): Output {
  return {
    solved: (_, { result }) => terminal.print(`${JSON.stringify(result)}\n`),
    failed: (_, failure) => terminal.print(`${JSON.stringify({ failure })}\n`),
  };
}

export function textOutput(terminal: Terminal): Output {
  let gap = '';
  return {
    solved(file, solution): void {
      terminal.print(gap + describeSolution(file, solution));
      gap = '\n';
    },
    failed: warnOfFailure(terminal),
  };
}

interface CsvChoices extends CsvOptions {
  nameFiles: boolean;
  /** With it, the fields are sampled over the plate. */
  resolution?: number;
}

/** Prints at the end, since the columns depend on every file's analysis. Only the table goes to standard output. */
export function csvOutput(terminal: Terminal, { nameFiles, resolution, ...options }: CsvChoices): Output {
  const tables: Table[] = [];
  return {
    solved(file, solution): void {
      const { model, result } = solution;
      const table = resolution ? fieldsTable(solution, platePoints(model, resolution)) : resultTable(result);
      tables.push(nameFiles ? [{ header: 'file', cells: new Array(rowCount(table)).fill(file) }, ...table] : table);
      for (const warning of result.warnings) terminal.warn(`${printable(`${file}: warning: ${warning}`)}\n`);
    },
    failed: warnOfFailure(terminal),
    finish(): void {
      if (tables.length > 0) terminal.print(writeCsv(stackTables(tables), options));
    },
  };
}
