import type { BeamSolution } from '../engine/beam/solution';
import { sampleBeam } from '../engine/post/beam-samples';
import type { Progress } from '../engine/solution';
import { analyseBeam } from '../engine/solve';
import type { Table } from '../engine/table';
import type { TableName } from '../engine/tables';
import { PlateError } from '../model/failure';
import type { AnyReply, AnyRequest } from './beam-protocol';
import { checkUnlessAborted } from './rated';
import type { SolverService } from './service';

const FIELD_STEPS = 200;

export interface AnyService extends Omit<SolverService, 'solve'> {
  solve(id: number, request: AnyRequest): Promise<AnyReply>;
  /** Gives `null` if the solution of that solve is no longer held. */
  beamTable(id: number, name: TableName): Promise<Table | null>;
}

/** Solves beams, and passes all else on to the service for plates. */
export function withBeams(plates: SolverService): AnyService {
  let last: { id: number; solution: BeamSolution } | undefined;
  let running: AbortController | undefined;
  let onProgress: ((progress: Progress) => void) | undefined;

  return {
    ...plates,
    watch(listener) {
      onProgress = (progress) => listener(progress);
      plates.watch(listener);
    },
    abort() {
      running?.abort();
      plates.abort();
    },
    async solve(id, request) {
      if (!('beam' in request)) return plates.solve(id, request);
      running = new AbortController();
      const { signal } = running;
      const { beam, preview } = request;
      try {
        const solution = await analyseBeam(beam, { signal, preview, onProgress: preview ? undefined : onProgress });
        last = { id, solution };
        return { solvedBeam: sampleBeam(solution) };
      } catch (error) {
        if (signal.aborted) return { aborted: true };
        if (error instanceof PlateError) return { failure: error.toFailure() };
        // The client takes any other fault for a crash, and tries once more in a new worker.
        throw error;
      }
    },
    async check(id) {
      if (last?.id !== id) return plates.check(id);
      running = new AbortController();
      return checkUnlessAborted(last.solution, running.signal);
    },
    async beamTable(id, name) {
      if (last?.id !== id) return null;
      const { solution } = last;
      return (await import('../engine/tables')).tableOf(solution, name, { resolution: FIELD_STEPS });
    },
  };
}
