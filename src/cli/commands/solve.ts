import { analyse } from '../../engine/solve';
import { readModelFile } from '../../io/model-file';
import { type Failure, PlateError } from '../../model/failure';
import { type Command, parseFlags, type Terminal, UsageError, wholeNumber } from '../command';
import { csvOutput, jsonOutput, type Output, textOutput } from '../outputs';
import { readInput } from '../read-input';

const DEFAULT_RESOLUTION = 40;
const FINEST_RESOLUTION = 300;

const HELP = `Usage: platelab solve FILE... [options]

Solves each model file in turn and prints a table. A FILE of - is standard input.

  --json           one line of JSON for each file
  --csv            one CSV table for all the files: frequencies, or values at the probes
  --fields         CSV of the whole plate instead: mode shapes, or static fields
  --resolution N   with --fields, about N points across the plate (${DEFAULT_RESOLUTION} by default)
  --separator C    the CSV separator: , or ';'
  --decimal-comma  write 1,5 for 1.5 in CSV, and separate with ; unless told otherwise

The exit status is 0 if every file was solved, 1 if any was not, and 2 for a wrong command line.
`;

const FLAGS = {
  json: { type: 'boolean' },
  csv: { type: 'boolean' },
  fields: { type: 'boolean' },
  resolution: { type: 'string' },
  separator: { type: 'string' },
  'decimal-comma': { type: 'boolean' },
} as const;

type Choices = ReturnType<typeof parseFlags<typeof FLAGS>>['values'];

function chooseOutput(choices: Choices, fileCount: number, terminal: Terminal): Output {
  const { json, csv, fields, resolution, separator, 'decimal-comma': decimalComma } = choices;
  if (json && (csv || fields)) throw new UsageError(`Choose either --json or ${csv ? '--csv' : '--fields'}.`);
  if (resolution !== undefined && !fields) throw new UsageError('--resolution needs --fields.');
  if (!csv && !fields) {
    if (separator !== undefined || decimalComma) throw new UsageError('--separator and --decimal-comma need --csv.');
    return json ? jsonOutput(terminal) : textOutput(terminal);
  }
  if (separator !== undefined && separator !== ',' && separator !== ';') {
    throw new UsageError("--separator must be , or ';' (in quotes, for the shell).");
  }
  const across = wholeNumber('--resolution', resolution ?? String(DEFAULT_RESOLUTION), 2, FINEST_RESOLUTION);
  return csvOutput(terminal, {
    separator,
    decimalComma,
    nameFiles: fileCount > 1,
    resolution: fields ? across : undefined,
  });
}

/** Even a fault of our own takes only its file's line, so that a long batch still finishes. */
function toFailure(error: unknown): Failure {
  if (error instanceof PlateError) return error.toFailure();
  return {
    code: 'no-convergence',
    message: `PlateLab failed on this model (${error}): please report it with the file.`,
  };
}

export const solveCommand: Command = {
  summary: 'solve model files and print a table, JSON or CSV',
  help: HELP,
  async run(args, terminal): Promise<number> {
    const { values, positionals: files } = parseFlags(args, FLAGS);
    if (files.length === 0) throw new UsageError('Name one or more model files, or - for standard input.');
    if (files.indexOf('-') !== files.lastIndexOf('-'))
      throw new UsageError('Standard input (-) can be read only once.');
    const output = chooseOutput(values, files.length, terminal);
    let status = 0;
    for (const file of files) {
      try {
        output.solved(file, await analyse(readModelFile(await readInput(file, terminal))));
      } catch (error) {
        output.failed(file, toFailure(error));
        status = 1;
      }
    }
    output.finish?.();
    return status;
  },
};
