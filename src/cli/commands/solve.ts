import { analyseAny } from '../../engine/any-solution';
import { crossCheck } from '../../engine/deviation';
import { readModelFile } from '../../io/model-file';
import { failureOf } from '../../model/failure';
import { LIMITS } from '../../model/limits';
import { listChoices, quote } from '../../model/nearest';
import { type Command, parseFlags, type Terminal, UsageError, wholeNumber } from '../command';
import { CSV_FLAGS, CSV_HELP, csvChoices } from '../csv-flags';
import { expandFiles } from '../expand-files';
import { parseMethod } from '../method-flag';
import { csvOutput, jsonOutput, type Output, textOutput } from '../outputs';
import { readInput } from '../read-input';
import { TABLES, type TableChoice, type TableName } from '../tables';

const DEFAULT_RESOLUTION = 40;
const FINEST_RESOLUTION = 300;

const HELP = `Usage: platelab solve FILE... [options]

Solves each model file in turn and prints a table. A FILE may be a pattern such as runs/*.json, or - for standard input.

  --method NAME    solve by this method instead of the file's; options follow as NAME:option=value,...
  --check          solve with auto as well, and report the deviation from it
  --json           one line of JSON for each file
  --csv            one CSV table for all the files: frequencies, factors, or values at the probes
  --fields         CSV of the whole plate or beam instead: mode shapes, or the fields of every state
  --state N        with --fields, only the Nth mode, loading, step, time or driving frequency
  --table NAME     another CSV table: reactions, design-moments, envelope, membrane or largest
  --resolution N   about N points across the plate (${DEFAULT_RESOLUTION} by default)
${CSV_HELP}

See platelab methods for the methods and their options.
The exit status is 0 if every file was solved, 1 if any was not, and 2 for a wrong command line.
`;

const FLAGS = {
  method: { type: 'string' },
  check: { type: 'boolean' },
  json: { type: 'boolean' },
  csv: { type: 'boolean' },
  fields: { type: 'boolean' },
  state: { type: 'string' },
  table: { type: 'string' },
  resolution: { type: 'string' },
  ...CSV_FLAGS,
} as const;

type Choices = ReturnType<typeof parseFlags<typeof FLAGS>>['values'];

function chooseTable({ fields, table, resolution, state }: Choices): TableChoice {
  if (fields && table !== undefined) throw new UsageError('Choose either --fields or --table.');
  const name = (table ?? (fields ? 'fields' : 'result')) as TableName;
  if (!Object.hasOwn(TABLES, name))
    throw new UsageError(`--table is ${quote(name)}, but must be ${listChoices(Object.keys(TABLES))}.`);
  if (resolution !== undefined && !TABLES[name].sampled)
    throw new UsageError('--resolution needs --fields, or a --table of points over the plate.');
  if (state !== undefined && name !== 'fields') throw new UsageError('--state needs --fields.');
  return {
    name,
    resolution: wholeNumber('--resolution', resolution ?? String(DEFAULT_RESOLUTION), 2, FINEST_RESOLUTION),
    state: state === undefined ? undefined : wholeNumber('--state', state, 1, LIMITS.times) - 1,
  };
}

function chooseOutput(choices: Choices, fileCount: number, terminal: Terminal): Output {
  const { json } = choices;
  const tabular = (['csv', 'fields', 'table'] as const).find((flag) => choices[flag] !== undefined);
  if (json && tabular) throw new UsageError(`Choose either --json or --${tabular}.`);
  const table = chooseTable(choices);
  const options = csvChoices(choices, tabular !== undefined);
  if (!tabular) return json ? jsonOutput(terminal) : textOutput(terminal);
  return csvOutput(terminal, { ...options, nameFiles: fileCount > 1, table });
}

export const solveCommand: Command = {
  summary: 'solve model files and print a table, JSON or CSV',
  help: HELP,
  async run(args, terminal): Promise<number> {
    const { values, positionals } = parseFlags(args, FLAGS);
    const files = expandFiles(positionals);
    if (files.length === 0) throw new UsageError('Name one or more model files, or - for standard input.');
    if (files.indexOf('-') !== files.lastIndexOf('-'))
      throw new UsageError('Standard input (-) can be read only once.');
    const output = chooseOutput(values, files.length, terminal);
    const method = values.method === undefined ? undefined : parseMethod(values.method);
    let status = 0;
    for (const file of files) {
      try {
        const model = readModelFile(await readInput(file, terminal));
        const solution = await analyseAny(method ? { ...model, method } : model);
        output.solved(file, solution, values.check ? await crossCheck(solution) : undefined);
      } catch (error) {
        // Even a fault of our own takes only its file's line, so that a long batch still finishes.
        output.failed(file, failureOf(error));
        status = 1;
      }
    }
    output.finish?.();
    return status;
  },
};
