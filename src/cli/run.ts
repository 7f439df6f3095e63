import { Command, CommanderError } from '@commander-js/extra-typings';
import { version } from '../../package.json';
import { type AddCommand, type Terminal, UsageError } from './command';

const COMMANDS = new Map<string, () => Promise<{ addCommand: AddCommand }>>([
  ['solve', () => import('./commands/solve')],
  ['compare', () => import('./commands/compare')],
  ['sweep', () => import('./commands/sweep')],
  ['verify', () => import('./commands/verify')],
  ['methods', () => import('./commands/methods')],
  ['import', () => import('./commands/import')],
  ['serve', () => import('./commands/serve')],
]);

const WRONG_COMMAND_LINE = 2;

/** Runs the `platelab` command and resolves to its exit status. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  const named = COMMANDS.get(args[0]);
  const hint = `See platelab ${named ? `${args[0]} ` : ''}--help.`;
  const program = new Command('platelab')
    .description('PlateLab: how a plate bends and vibrates, with the error beside the answer.')
    .version(version, '--version')
    .enablePositionalOptions()
    .configureOutput({ writeOut: terminal.print, writeErr: terminal.warn })
    .showHelpAfterError(hint)
    .exitOverride();
  let status = 0;
  // A command does not pay for the others at its start. Only the list of them, and a slip in a name, need them all.
  for (const load of named ? [named] : COMMANDS.values()) {
    (await load()).addCommand(program, terminal, (own) => {
      status = own;
    });
  }
  try {
    if (args[0]?.endsWith('.json')) throw new UsageError(`Name a command first, as in: platelab solve ${args[0]}`);
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && WRONG_COMMAND_LINE;
    if (!(error instanceof UsageError)) throw error;
    terminal.warn(`error: ${error.message}\n${hint}\n`);
    return WRONG_COMMAND_LINE;
  }
}
