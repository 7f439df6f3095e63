import type { Held } from '../held';
import { DYNAMIC_CALLS } from './dynamic-calls';
import { FILE_CALLS } from './file-calls';
import { RESULT_CALLS } from './result-calls';
import { VIEWER_CALLS } from './viewer-calls';

/** What the page may ask of the held solution. Typed arrays in a reply are moved to the page, so make them afresh. */
export const CALLS = {
  ...VIEWER_CALLS,
  ...RESULT_CALLS,
  ...FILE_CALLS,
  ...DYNAMIC_CALLS,
} satisfies Record<string, (held: Held, ...inputs: never[]) => unknown>;

export type CallName = keyof typeof CALLS;
export type CallInputs<Name extends CallName> =
  Parameters<(typeof CALLS)[Name]> extends [unknown, ...infer Inputs] ? Inputs : never;
export type CallOutput<Name extends CallName> = Awaited<ReturnType<(typeof CALLS)[Name]>>;
