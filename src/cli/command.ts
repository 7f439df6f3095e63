import type { Command } from '@commander-js/extra-typings';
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

/** Adds one command to the program. Its action hands the exit status to `finish`. */
export type AddCommand = (program: Command, terminal: Terminal, finish: (status: number) => void) => void;

/** The command line itself is wrong, so nothing was run. */
export class UsageError extends Error {}

export function unknownWord(what: string, word: string, known: string[]): UsageError {
  const { name, close } = nearestName(word, known);
  return new UsageError(`Unknown ${what} ${quote(word)}${close ? `: did you mean ${name}?` : '.'}`);
}

/** Reads the value of a flag. */
export function wholeNumber(flag: string, least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new UsageError(`${flag} is ${quote(text)}, but must be a whole number from ${least} to ${most}.`);
  };
}

/** Gathers the values of a flag that may be repeated. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const exitHelp = (success: string): string =>
  `\nThe exit status is 0 if ${success}, 1 if not, and 2 for a wrong command line.`;
