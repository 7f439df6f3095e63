/** What bounds the time and the memory of an import. */
import { PlateError } from '../../model/failure';

export const DRAWING_LIMITS = {
  strokes: 100_000,
  /** Entities or elements, counted each time that a block places them. */
  visits: 250_000,
  /** Group codes, cells, attributes and numbers of paths, counted likewise. A costly one counts for several. */
  values: 2_000_000,
  svgTags: 100_000,
  svgAttributes: 500_000,
  cells: 1_000_000,
  nesting: 32,
  loops: 10_000,
  splineDegree: 15,
  /** Of curves with their neighbours, while they are joined into parts. */
  comparisons: 50_000_000,
} as const;

/** What an exact test between two curves counts for, against a look at two boxes or points. */
export const EXACT_TEST = 40;

export function tooMany(what: string, limit: number): PlateError {
  return new PlateError(
    'too-large',
    `The drawing has more than the limit of ${limit} ${what}. Export the plate alone.`,
  );
}

/** Refuses a text that holds more than `limit` matches of a global pattern, without making a list of them. */
export function limitMatches(text: string, pattern: RegExp, what: string, limit: number): void {
  if (countMatches(text, pattern, limit) > limit) throw tooMany(what, limit);
}

/** Stops counting just past `most`. */
export function countMatches(text: string, pattern: RegExp, most: number): number {
  let count = 0;
  for (pattern.lastIndex = 0; count <= most && pattern.test(text); ) count++;
  return count;
}

/** Counts comparisons, which grow with the square of the number of curves that lie over each other. */
export class Effort {
  private spent = 0;

  spend(comparisons: number): void {
    this.spent += comparisons;
    if (this.spent <= DRAWING_LIMITS.comparisons) return;
    throw new PlateError(
      'too-large',
      'The drawing has too many curves that cross or crowd each other. Leave out the layers of hatching and meshes, or export the plate alone.',
    );
  }
}
