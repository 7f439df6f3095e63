import { readModelFile } from '../../io/model-file';
import { compare } from '../../studies/compare/compare';
import { comparisonTable } from '../../studies/compare/tables';
import type { AddCommand } from '../command';
import { readInput } from '../read-input';
import { describeComparison } from '../report/comparison';
import { runStudy, withStudyFlags } from '../run-study';

export const addCommand: AddCommand = (program, terminal, finish) => {
  const command = program
    .command('compare')
    .summary('solve one model by every method that fits, and compare them')
    .description(
      'Solves the model by every method that fits it, refining each step by step, and prints the value, the deviation from auto, the unknowns and the time of each run.',
    )
    .argument('<FILE>', 'a model file, or - for standard input');
  withStudyFlags(command).action((file, flags) =>
    runStudy(
      {
        study: compare,
        request: async () => readModelFile(await readInput(file, terminal)),
        text: describeComparison,
        table: comparisonTable,
        succeeded: ({ methods }) => methods.some(({ runs }) => runs.some(({ failure }) => !failure)),
      },
      flags,
      terminal,
    ).then(finish),
  );
};
