import { Option } from '@commander-js/extra-typings';
import { writeModelFile } from '../../io/model-text';
import { quote } from '../../model/nearest';
import { parseAnyModel } from '../../model/parse';
import { type Benchmark, modelOf, optionsText } from '../../studies/verify/benchmark';
import { BENCHMARKS } from '../../studies/verify/catalogue';
import { OWN_METHODS, select, toRun } from '../../studies/verify/select';
import { verificationTable } from '../../studies/verify/table';
import { verify } from '../../studies/verify/verify';
import { type AddCommand, exitHelp, type Terminal, UsageError } from '../command';
import { namedMethod } from '../method-flag';
import { describeVerification } from '../report/verify';
import { runStudy, type StudyFlags, withStudyFlags } from '../run-study';

interface Flags extends StudyFlags {
  method?: string;
  slow?: boolean;
  values?: boolean;
  list?: boolean;
  model?: boolean;
}

function listLine({ id, title, method, slow }: Benchmark, width: number): string {
  const how = [method.name, optionsText(method)].filter(Boolean).join(' ');
  return `${id.padEnd(width)}  ${title} (${how}${slow ? '; slow' : ''})\n`;
}

/** Takes the benchmarks as an argument, so that a test can give it one that must fail. */
export async function runVerify(all: Benchmark[], words: string[], flags: Flags, terminal: Terminal): Promise<number> {
  const { method } = flags;
  const search = words.join(' ');
  const found = select(all, { search, method });
  if (found.length === 0) {
    const asked = [search && quote(search), method && `--method ${method}`].filter(Boolean).join(' with ');
    throw new UsageError(`No benchmark matches ${asked}. Use fewer words, or see them all with --list.`);
  }
  if (flags.list) {
    const width = Math.max(...found.map(({ id }) => id.length));
    terminal.print(found.map((benchmark) => listLine(benchmark, width)).join(''));
    return 0;
  }
  if (flags.model) {
    if (found.length > 1)
      throw new UsageError(
        `--model prints one benchmark, but ${found.length} match. Name one, such as ${found[0].id}.`,
      );
    terminal.print(writeModelFile(parseAnyModel(modelOf(found[0]))));
    return 0;
  }
  const chosen = toRun(found, Boolean(flags.slow));
  return runStudy(
    {
      study: verify,
      request: async () => chosen,
      text: (findings) => describeVerification(findings, Boolean(flags.values), found.length - chosen.length),
      table: verificationTable,
      succeeded: ({ agreed }) => agreed === chosen.length,
    },
    flags,
    terminal,
  );
}

const chooseMethod = (name: string): string => (name === OWN_METHODS ? name : namedMethod(name).name);

/** A form of output, which excludes the others. */
const form = <Name extends string>(name: Name, help: string): Option<`--${Name}`> =>
  new Option(`--${name}`, help).conflicts(['list', 'model', 'values', 'json', 'csv'].filter((other) => other !== name));

export const addCommand: AddCommand = (program, terminal, finish) => {
  const command = program
    .command('verify')
    .description('solve the benchmarks and set each value beside its reference')
    .argument('[WORD...]', 'only those with all these in their id, title, source or quantities: clamped buckling')
    .option('--method <NAME>', `only those solved by this method; ${OWN_METHODS} is all but auto`, chooseMethod)
    .option('--slow', 'run the slow ones too')
    .addOption(form('values', "print every value, and not only each benchmark's worst"))
    .addOption(form('list', 'list the benchmarks with their ids, and run none'))
    .addOption(form('model', 'print the model of the one benchmark named, such as traps/long-strip:1'))
    .addHelpText('after', exitHelp('every benchmark agrees'));
  withStudyFlags(command).action((words, flags) => runVerify(BENCHMARKS, words, flags, terminal).then(finish));
};
