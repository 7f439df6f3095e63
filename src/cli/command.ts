import { type ParseArgsConfig, parseArgs } from 'node:util';
import { nearestName, quote } from '../model/nearest';
import type { StartWorker } from '../studies/pool';

/** The streams and threads of the process, apart so that tests can supply their own. */
export interface Terminal {
  input(): AsyncIterable<Uint8Array>;
  print(text: string): void;
  /** Whether what is printed starts a file, as after `>`, and does not go to a screen or a program. */
  startsFile(): boolean;
  warn(text: string): void;
  /** Rewrites a passing line on standard error, if that is a screen. An empty text clears it. */
  status(text: string): void;
  /** Listens for Ctrl+C, until the function that it returns is called. */
  onInterrupt(listener: () => void): () => void;
  startWorker: StartWorker;
}

export interface Command {
  summary: string;
  help: string;
  /** Resolves to the exit status. */
  run(args: string[], terminal: Terminal): Promise<number>;
}

/** The command line itself is wrong, so nothing was run. */
export class UsageError extends Error {}

export function unknownWord(what: string, word: string, known: string[]): UsageError {
  const bare = (name: string): string => name.replace(/^-+/, '');
  const { name, close } = nearestName(bare(word), known.map(bare));
  const meant = known.find((each) => bare(each) === name);
  return new UsageError(`Unknown ${what} ${quote(word)}${close ? `: did you mean ${meant}?` : '.'}`);
}

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<Options extends Flags> = ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>;

export function parseFlags<Options extends Flags>(args: string[], options: Options): Parsed<Options> {
  const known = Object.keys(options).map((name) => `--${name}`);
  for (const token of parseArgs({ args, options: options as Flags, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option' && !Object.hasOwn(options, token.name)) {
      throw unknownWord('option', args[token.index].split('=')[0], known);
    }
  }
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split('\n')[0].replace(/\.$/, '')}.`);
  }
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${flag} is ${quote(text)}, but must be a whole number from ${least} to ${most}.`);
}
