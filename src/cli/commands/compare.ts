import { readModelFile } from '../../io/model-file';
import { compare } from '../../studies/compare/compare';
import { comparisonTable } from '../../studies/compare/tables';
import { type Command, parseFlags, UsageError } from '../command';
import { readInput } from '../read-input';
import { describeComparison } from '../report/comparison';
import { runStudy, STUDY_FLAGS, STUDY_HELP } from '../run-study';

const HELP = `Usage: platelab compare FILE [options]

Solves the model by every method that fits it, refining each step by step, and prints the value, the deviation from
auto, the unknowns and the time of each run. A FILE of - is standard input.

${STUDY_HELP}
`;

export const compareCommand: Command = {
  summary: 'solve one model by every method that fits, and compare them',
  help: HELP,
  async run(args, terminal): Promise<number> {
    const { values, positionals: files } = parseFlags(args, STUDY_FLAGS);
    if (files.length !== 1) throw new UsageError('Name one model file, or - for standard input.');
    return runStudy(
      {
        study: compare,
        request: async () => readModelFile(await readInput(files[0], terminal)),
        text: describeComparison,
        table: comparisonTable,
        succeeded: ({ methods }) => methods.some(({ runs }) => runs.some(({ failure }) => !failure)),
      },
      values,
      terminal,
    );
  },
};
