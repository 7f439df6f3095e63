import { writeModelFile } from '../../io/model-text';
import { quote } from '../../model/nearest';
import { parseAnyModel } from '../../model/parse';
import { type Benchmark, modelOf, optionsText } from '../../studies/verify/benchmark';
import { OWN_METHODS, select, toRun } from '../../studies/verify/select';
import { verificationTable } from '../../studies/verify/table';
import { verify } from '../../studies/verify/verify';
import { type Command, parseFlags, type Terminal, UsageError } from '../command';
import { namedMethod } from '../method-flag';
import { describeVerification } from '../report/verify';
import { runStudy, STUDY_FLAGS, STUDY_HELP } from '../run-study';

const HELP = `Usage: platelab verify [WORD...] [options]

Solves the benchmarks and sets each value beside its reference and source. With words, only the benchmarks
that have them all in their id, title, source or quantities, as in: platelab verify clamped buckling

  --method NAME    only those solved by this method; ${OWN_METHODS} is each paper's own, which is all but auto
  --slow           run the slow ones too
  --values         print every value, and not only each benchmark's worst
  --list           list the benchmarks with their ids, and run none
  --model          print the model of the one benchmark named, as in: platelab verify traps/long-strip:1 --model
${STUDY_HELP}
The exit status is 0 if every benchmark agrees, 1 if any fails, and 2 for a wrong command line.
`;

const FLAGS = {
  method: { type: 'string' },
  slow: { type: 'boolean' },
  values: { type: 'boolean' },
  list: { type: 'boolean' },
  model: { type: 'boolean' },
  ...STUDY_FLAGS,
} as const;

const FORMS = ['list', 'model', 'values', 'json', 'csv'] as const;

function listLine({ id, title, method, slow }: Benchmark, width: number): string {
  const how = [method.name, optionsText(method)].filter(Boolean).join(' ');
  return `${id.padEnd(width)}  ${title} (${how}${slow ? '; slow' : ''})\n`;
}

/** Takes the benchmarks as an argument, so that a test can give it one that must fail. */
export async function runVerify(all: Benchmark[], args: string[], terminal: Terminal): Promise<number> {
  const { values: flags, positionals: words } = parseFlags(args, FLAGS);
  const forms = FORMS.filter((form) => flags[form]);
  if (forms.length > 1) throw new UsageError(`Choose either --${forms[0]} or --${forms[1]}.`);
  const method =
    flags.method === undefined || flags.method === OWN_METHODS ? flags.method : namedMethod(flags.method).name;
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

export const verifyCommand: Command = {
  summary: 'solve the benchmarks and set each value beside its reference',
  help: HELP,
  run: async (args, terminal) => runVerify((await import('../../studies/verify/catalogue')).BENCHMARKS, args, terminal),
};
