import type { Held } from '../held';
import { modeShapesCsv, resultCsv, staticFieldsCsv } from './csv';
import { picture } from './picture';
import { pointValues } from './point-values';

/** What the page may ask of the held solution. Typed arrays in a reply are moved to the page, so make them afresh. */
export const CALLS = {
  picture,
  pointValues,
  resultCsv,
  modeShapesCsv,
  staticFieldsCsv,
} satisfies Record<string, (held: Held, ...inputs: never[]) => unknown>;

export type CallName = keyof typeof CALLS;
export type CallInputs<Name extends CallName> =
  Parameters<(typeof CALLS)[Name]> extends [Held, ...infer Inputs] ? Inputs : never;
export type CallOutput<Name extends CallName> = Awaited<ReturnType<(typeof CALLS)[Name]>>;
