/** Whatever is reported with an error. The loop knows no quantity by name, and holds each to its own rule. */
import { compact } from 'es-toolkit';
import type { Result } from '../result';

type ErrorFields = Pick<Result, 'error' | 'momentError' | 'shearError'>;

export interface Quantity {
  /** As a warning names it, in the plural. */
  subject: string;
  /** Where the result has its relative error. Without one, the analysis reports it beside the value. */
  field?: keyof ErrorFields;
  /** How many times the tolerance its error may be. */
  allowance: number;
  /** The factors on the change between passes and on the indicators, of which the estimate is the larger. Empirical. */
  safety: { change: number; indicators: number };
  /** The indicators are never believed to have cut the error to less than this share in one pass. Empirical. */
  bestRatio: number;
  /** Every pass cuts its error by this factor, even where it is small enough. */
  leastReduction?: number;
  /** Its error is never said to be below this, given those of the others. */
  atLeast?(errors: Errors): number;
}

/** The relative error of each quantity that a pass has, or the factor by which to cut it. */
export type Errors = ReadonlyMap<Quantity, number>;

/** What every analysis has: its deflections, frequencies or buckling factors. */
export const ANSWER: Quantity = {
  subject: 'deflections',
  field: 'error',
  allowance: 1,
  safety: { change: 3, indicators: 2.5 },
  bestRatio: 0.0005,
  leastReduction: 3,
};

export const ofAnswer = (error: number): Errors => new Map([[ANSWER, error]]);

export const answerError = (errors: Errors): number => errors.get(ANSWER) ?? 0;

/** What pollutes the deflections pollutes the moments about this much more, wherever they are read. */
const DERIVED = 3;

export const MOMENTS: Quantity = {
  subject: 'moments or shears at the probes',
  field: 'momentError',
  allowance: 10,
  safety: { change: 3, indicators: 2 },
  bestRatio: 0.01,
  atLeast: (errors) => DERIVED * answerError(errors),
};

export const SHEARS: Quantity = {
  subject: MOMENTS.subject,
  field: 'shearError',
  allowance: 100,
  safety: { change: 3, indicators: 1 },
  bestRatio: 0.03,
  atLeast: (errors) => Math.max(DERIVED * answerError(errors), errors.get(MOMENTS) ?? 0),
};

export function mapErrors(errors: Errors, value: (own: number, quantity: Quantity) => number): Errors {
  return new Map([...errors].map(([quantity, own]) => [quantity, value(own, quantity)]));
}

/** For each quantity, the largest of its errors in any of the lists. */
export function largestErrors(all: Iterable<[Quantity, number]>[]): Errors {
  const largest = new Map<Quantity, number>();
  for (const [quantity, error] of all.flatMap((errors) => [...errors]))
    largest.set(quantity, Math.max(largest.get(quantity) ?? 0, error));
  return largest;
}

/** As a result has them. A preview has no `errors`, and any of the `doubts` denies that it has converged. */
export function ratedFields(
  errors: Errors | undefined,
  doubts: (string | null | undefined)[],
  warnings: string[],
): ErrorFields & Pick<Result, 'converged' | 'warnings'> {
  const fields: ErrorFields = { error: null, momentError: null, shearError: null };
  for (const [{ field }, error] of errors ?? []) if (field) fields[field] = error;
  const stated = compact(doubts);
  return { ...fields, converged: errors !== undefined && stated.length === 0, warnings: [...stated, ...warnings] };
}
