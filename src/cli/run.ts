import { version } from '../../package.json';
import { listChoices } from '../model/nearest';
import { type Command, type Terminal, UsageError, unknownWord } from './command';
import { compareCommand } from './commands/compare';
import { importCommand } from './commands/import';
import { methodsCommand } from './commands/methods';
import { serveCommand } from './commands/serve';
import { solveCommand } from './commands/solve';
import { sweepCommand } from './commands/sweep';
import { verifyCommand } from './commands/verify';

const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ['solve', solveCommand],
  ['compare', compareCommand],
  ['sweep', sweepCommand],
  ['verify', verifyCommand],
  ['methods', methodsCommand],
  ['import', importCommand],
  ['serve', serveCommand],
]);

const HELP = `PlateLab: how a plate bends and vibrates, with the error beside the answer.

Usage: platelab COMMAND [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`).join('\n')}

  -h, --help  show this page, or a command's options after its name
  --version   show the version
`;

const isHelp = (word: string): boolean => word === '--help' || word === '-h';

async function dispatch([name, ...args]: string[], terminal: Terminal): Promise<number> {
  const show = (text: string): number => {
    terminal.print(text);
    return 0;
  };
  if (name === undefined) throw new UsageError(`Name a command: ${listChoices([...COMMANDS.keys()])}.`);
  if (name === 'help' || isHelp(name)) return show(COMMANDS.get(args[0])?.help ?? HELP);
  if (name === '--version') return show(`${version}\n`);
  const command = COMMANDS.get(name);
  if (!command) {
    if (name.endsWith('.json')) throw new UsageError(`Name a command first, as in: platelab solve ${name}`);
    throw unknownWord(name.startsWith('-') ? 'option' : 'command', name, [...COMMANDS.keys(), '--help', '--version']);
  }
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return flags.some(isHelp) ? show(command.help) : command.run(args, terminal);
}

/** Runs the `platelab` command and resolves to its exit status. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const topic = COMMANDS.has(args[0]) ? `${args[0]} ` : '';
    terminal.warn(`${error.message}\nSee platelab ${topic}--help.\n`);
    return 2;
  }
}
