import { Option } from '@commander-js/extra-typings';
import { crossCheck } from '../../engine/deviation';
import { analyseAny } from '../../engine/solve';
import { DEFAULT_RESOLUTION, TABLE_NAMES, TABLES, type TableName } from '../../engine/tables';
import { readModelFile } from '../../io/model-file';
import { failureOf } from '../../model/failure';
import { LIMITS } from '../../model/limits';
import type { MethodChoice } from '../../model/types';
import { type AddCommand, exitHelp, type Terminal, UsageError, wholeNumber } from '../command';
import { type CsvStyle, csvChoices, withCsvFlags } from '../csv-flags';
import { expandFiles } from '../expand-files';
import { METHOD_HELP, parseMethod } from '../method-flag';
import { csvOutput, jsonOutput, type Output, type TableChoice, textOutput } from '../outputs';
import { readInput } from '../read-input';

const FINEST_RESOLUTION = 300;

interface Choices extends CsvStyle {
  method?: MethodChoice;
  check?: boolean;
  json?: boolean;
  csv?: boolean;
  fields?: boolean;
  state?: number;
  table?: TableName;
  resolution?: number;
}

function chooseTable({ fields, table, resolution, state }: Choices): TableChoice {
  const name = table ?? (fields ? 'fields' : 'result');
  if (resolution !== undefined && !TABLES[name].sampled)
    throw new UsageError('--resolution needs --fields, or a --table of points over the plate.');
  if (state !== undefined && name !== 'fields') throw new UsageError('--state needs --fields.');
  return { name, resolution, state: state && state - 1 };
}

function chooseOutput(choices: Choices, fileCount: number, terminal: Terminal): Output {
  const tabular = Boolean(choices.csv || choices.fields || choices.table);
  const table = chooseTable(choices);
  const options = csvChoices(choices, tabular);
  if (!tabular) return choices.json ? jsonOutput(terminal) : textOutput(terminal);
  return csvOutput(terminal, { ...options, nameFiles: fileCount > 1, table });
}

async function solveFiles(files: string[], choices: Choices, terminal: Terminal): Promise<number> {
  if (files.indexOf('-') !== files.lastIndexOf('-')) throw new UsageError('Standard input (-) can be read only once.');
  const output = chooseOutput(choices, files.length, terminal);
  const { method, check } = choices;
  let status = 0;
  for (const file of files) {
    try {
      const model = readModelFile(await readInput(file, terminal));
      const solution = await analyseAny(method ? { ...model, method } : model);
      output.solved(file, solution, check ? await crossCheck(solution) : undefined);
    } catch (error) {
      // Even a fault of our own takes only its file's line, so that a long batch still finishes.
      output.failed(file, failureOf(error));
      status = 1;
    }
  }
  output.finish?.();
  return status;
}

export const addCommand: AddCommand = (program, terminal, finish) => {
  const command = program
    .command('solve')
    .description('solve model files and print a table, JSON or CSV')
    .argument('<FILE...>', 'model files, a pattern such as runs/*.json, or - for standard input')
    .option('--method <NAME>', METHOD_HELP, parseMethod)
    .option('--check', 'solve with auto as well, and report the deviation from it')
    .addOption(new Option('--json', 'one line of JSON for each file').conflicts(['csv', 'fields', 'table']))
    .option('--csv', 'one CSV table for all the files: frequencies, factors, or values at the probes')
    .option('--fields', 'CSV of the whole plate or beam instead: mode shapes, or the fields of every state')
    .option(
      '--state <N>',
      'with --fields, only the Nth mode, loading, step, time or frequency',
      wholeNumber('--state', 1, LIMITS.times),
    )
    .addOption(new Option('--table <NAME>', 'another CSV table').choices(TABLE_NAMES).conflicts('fields'))
    .option(
      '--resolution <N>',
      `about N points across the plate (${DEFAULT_RESOLUTION} by default)`,
      wholeNumber('--resolution', 2, FINEST_RESOLUTION),
    )
    .addHelpText(
      'after',
      `\nSee platelab methods for the methods and their options.${exitHelp('every file was solved')}`,
    );
  withCsvFlags(command).action((names, choices) => solveFiles(expandFiles(names), choices, terminal).then(finish));
};
