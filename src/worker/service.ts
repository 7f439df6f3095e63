import { transfer } from 'comlink';
import { unchecked } from '../engine/analyses/readings/table';
import type { BeamSolution } from '../engine/beam/solution';
import { type Check, ratedSolution } from '../engine/check';
import { sampleBeam } from '../engine/post/beam-samples';
import { Session } from '../engine/session';
import type { Progress, Solution } from '../engine/solution';
import { analyse, analyseBeam } from '../engine/solve';
import type { Table } from '../engine/table';
import type { TableName } from '../engine/tables';
import { PlateError } from '../model/failure';
import { RESULT_CALLS } from './calls/result-calls';
import { CALLS, type CallName } from './calls/table';
import { picture } from './calls/viewer-calls';
import { type Held, hold } from './held';
import type { AnyReply, AnyRequest, SolveFailure } from './protocol';

/** Along a beam, in the table of its fields. */
const FIELD_STEPS = 200;

export interface SolverService {
  /** Set once, since every callback that comlink passes costs a message channel. */
  watch(onProgress: (progress: Progress) => void): void;
  solve(id: number, request: AnyRequest): Promise<AnyReply>;
  /** Compares the held solution with that of `auto`. Gives `null` if it is no longer held, or on an abort. */
  check(id: number): Promise<Check | null>;
  abort(): void;
  /** Gives `null` if the solution of that solve is no longer held. */
  call(id: number, name: CallName, inputs: unknown[]): Promise<unknown>;
  /** The like for a beam. */
  beamTable(id: number, name: TableName): Promise<Table | null>;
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

/** A fault here must not cost the result that is on screen. */
async function checkUnlessAborted(solution: Solution | BeamSolution, signal: AbortSignal): Promise<Check | null> {
  try {
    const { crossCheck } = await import('../engine/deviation');
    return await crossCheck(solution, { signal });
  } catch (error) {
    return signal.aborted ? null : unchecked(solution.model, [`The check stopped on a fault of its own (${error}).`]);
  }
}

export function createService(): SolverService {
  let last: { id: number; held: Held; rated?: Held } | undefined;
  let lastBeam: { id: number; solution: BeamSolution } | undefined;
  const session = new Session();
  let running: AbortController | undefined;
  let onProgress: ((progress: Progress) => void) | undefined;

  return {
    watch(listener) {
      onProgress = (progress) => listener(progress);
    },
    async solve(id, request) {
      running = new AbortController();
      const [{ signal }, { preview }] = [running, request];
      const control = { signal, preview, onProgress: preview ? undefined : onProgress };
      try {
        if ('beam' in request) {
          lastBeam = { id, solution: await analyseBeam(request.beam, control) };
          return { solvedBeam: sampleBeam(lastBeam.solution) };
        }
        const solution = await analyse(request.model, { ...control, session });
        const held = hold(solution, preview, last?.held);
        const solved = {
          result: solution.result,
          surface: structuredClone(held.surface),
          picture: picture(held, request.picture),
        };
        last = { id, held };
        return moved({ solved });
      } catch (error) {
        if (signal.aborted) return { aborted: true };
        // The client takes a beam's fault for a crash, and tries once more in a new worker.
        if ('beam' in request && !(error instanceof PlateError)) throw error;
        return { failure: describeFailure(error) };
      }
    },
    async check(id) {
      const plate = last?.id === id ? last : undefined;
      const solution = lastBeam?.id === id ? lastBeam.solution : plate?.held.solution;
      if (!solution) return null;
      running = new AbortController();
      const check = await checkUnlessAborted(solution, running.signal);
      if (check && plate) plate.rated = { ...plate.held, solution: ratedSolution(plate.held.solution, check) };
      return check;
    },
    abort: () => running?.abort(),
    async call(id, name, inputs) {
      if (last?.id !== id) return null;
      const call = CALLS[name] as (held: Held, ...inputs: unknown[]) => unknown;
      const { held, rated = held } = last;
      return moved(await call(name in RESULT_CALLS ? rated : held, ...inputs));
    },
    async beamTable(id, name) {
      if (lastBeam?.id !== id) return null;
      const { solution } = lastBeam;
      return (await import('../engine/tables')).tableOf(solution, name, { resolution: FIELD_STEPS });
    },
  };
}
