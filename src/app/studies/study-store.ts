/** A study's run, kept apart from its panel so that the findings are still there when the dialog opens again. */
import { wrap } from 'comlink';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { runJob } from '../../studies/jobs';
import { createPool, type Pool, poolSize, type StartWorker } from '../../studies/pool';
import type { Study, StudyProgress } from '../../studies/study';
import { messageOf } from '../files/problem';

export interface StudyState<Request, Findings> {
  phase: 'idle' | 'running' | 'finished' | 'cancelled' | 'failed';
  /** What the findings answer. */
  request?: Request;
  findings?: Findings;
  progress?: StudyProgress;
  /** Why the study failed. */
  problem?: string;
  start(request: Request): Promise<void>;
  cancel(): void;
}

/** Only one study runs at a time, as each takes all the cores. */
let running: Pool | undefined;

export function cancelStudy(): void {
  running?.close();
}

const startWorker: StartWorker = (onCrash) => {
  const worker = new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module', name: 'study' });
  worker.addEventListener('error', onCrash);
  const remote = wrap<typeof runJob>(worker);
  return { run: (name, input) => remote(name, input), terminate: () => worker.terminate() };
};

export function createStudyStore<Request, Findings>(
  study: Study<Request, Findings>,
): UseBoundStore<StoreApi<StudyState<Request, Findings>>> {
  let own: Pool | undefined;
  return create<StudyState<Request, Findings>>((set) => ({
    phase: 'idle',
    async start(request): Promise<void> {
      cancelStudy();
      const pool = createPool(startWorker, poolSize(navigator.hardwareConcurrency));
      own = pool;
      running = pool;
      const update = (change: Partial<StudyState<Request, Findings>>): void => {
        if (own === pool) set(change);
      };
      set({ phase: 'running', request, findings: undefined, progress: undefined, problem: undefined });
      try {
        const findings = await study(request, pool, (findings, progress) => update({ findings, progress }));
        update({ phase: 'finished', findings });
      } catch (error) {
        const cancelled = (error as Error).name === 'AbortError';
        update(cancelled ? { phase: 'cancelled' } : { phase: 'failed', problem: messageOf(error) });
      } finally {
        pool.close();
      }
    },
    cancel: () => own?.close(),
  }));
}
