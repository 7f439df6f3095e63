import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 60;

/** The known name that is most like a mistyped one. `close` tells whether it is likely to be what was meant. */
export function nearestName(typed: string, known: readonly string[]): { name: string; close: boolean } {
  const word = typed.slice(0, LONGEST_NAME).trim().toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  const cost = (name: string): number => {
    const other = name.toLowerCase();
    const edits = distance(word, other);
    // Swapped letters and a name cut short are one slip each, whatever their edit distance.
    const oneSlip = letters(word) === letters(other) || (word.length > 2 && other.startsWith(word));
    return oneSlip ? Math.min(edits, 1) : edits;
  };
  const name = known.reduce((best, next) => (cost(next) < cost(best) ? next : best));
  return { name, close: cost(name) <= Math.max(word.length, name.length) / 3 };
}

/** `a, b or c` */
export function listChoices(choices: readonly string[], conjunction = 'or'): string {
  return choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} ${conjunction} ${choices.at(-1)}`;
}

/** A user's text in quotes, cut short if it would swamp a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text);
}
