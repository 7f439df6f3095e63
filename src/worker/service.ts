import { transfer } from 'comlink';
import type { Check } from '../engine/check';
import { Session } from '../engine/session';
import type { Progress } from '../engine/solution';
import { analyse } from '../engine/solve';
import { PlateError } from '../model/failure';
import { RESULT_CALLS } from './calls/result-calls';
import { CALLS, type CallName } from './calls/table';
import { picture } from './calls/viewer-calls';
import { type Held, hold } from './held';
import type { SolveFailure, SolveReply, SolveRequest } from './protocol';
import { checkUnlessAborted, ratedHeld } from './rated';

export interface SolverService {
  /** Set once, since every callback that comlink passes costs a message channel. */
  watch(onProgress: (progress: Progress) => void): void;
  solve(id: number, request: SolveRequest): Promise<SolveReply>;
  /** Compares the held solution with that of `auto`. Gives `null` if it is no longer held, or on an abort. */
  check(id: number): Promise<Check | null>;
  abort(): void;
  /** Gives `null` if the solution of that solve is no longer held. */
  call(id: number, name: CallName, inputs: unknown[]): Promise<unknown>;
}

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

function moved<Value>(value: Value): Value {
  const buffers = [...new Set(buffersIn(value))];
  return buffers.length > 0 ? transfer(value, buffers) : value;
}

function describeFailure(error: unknown): SolveFailure {
  if (error instanceof PlateError) return error.toFailure();
  console.error(error);
  const cause = error instanceof Error ? error.message : String(error);
  return { code: 'internal', message: `The solver stopped on a fault of its own (${cause}). Undo the last change.` };
}

export function createService(): SolverService {
  let last: { id: number; held: Held; rated?: Held } | undefined;
  const session = new Session();
  let running: AbortController | undefined;
  let onProgress: ((progress: Progress) => void) | undefined;

  return {
    watch(listener) {
      onProgress = (progress) => listener(progress);
    },
    async solve(id, { model, preview, picture: choice }) {
      running = new AbortController();
      const { signal } = running;
      try {
        const solution = await analyse(model, {
          signal,
          preview,
          session,
          onProgress: preview ? undefined : onProgress,
        });
        const held = hold(solution, preview);
        const solved = {
          result: solution.result,
          surface: structuredClone(held.surface),
          picture: picture(held, choice),
        };
        last = { id, held };
        return moved({ solved });
      } catch (error) {
        return signal.aborted ? { aborted: true } : { failure: describeFailure(error) };
      }
    },
    async check(id) {
      const checked = last;
      if (checked?.id !== id) return null;
      running = new AbortController();
      const check = await checkUnlessAborted(checked.held.solution, running.signal);
      if (check) checked.rated = ratedHeld(checked.held, check);
      return check;
    },
    abort: () => running?.abort(),
    async call(id, name, inputs) {
      if (last?.id !== id) return null;
      const call = CALLS[name] as (held: Held, ...inputs: unknown[]) => unknown;
      const { held, rated = held } = last;
      return moved(await call(name in RESULT_CALLS ? rated : held, ...inputs));
    },
  };
}
