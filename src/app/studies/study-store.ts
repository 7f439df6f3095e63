/** A study's run, kept apart from its panel so that the findings are still there when the dialog opens again. */
import { wrap } from 'comlink';
import type { runJob } from '../../studies/jobs';
import { createPool, type Pool, poolSize, type StartWorker } from '../../studies/pool';
import type { Study, StudyProgress } from '../../studies/study';
import { messageOf } from '../files/problem';
import { documentStore, pageStore, type Store } from '../store/scopes';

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

/** The state as it is left once the run has been cancelled. */
export function stopped<State extends { phase: string }>(state: State): State {
  return state.phase === 'running' ? { ...state, phase: 'cancelled' } : state;
}

/** A study of the open model belongs to its document, and ends when another opens. */
export function createStudyStore<Request, Findings>(
  study: Study<Request, Findings>,
  owner: 'document' | 'page' = 'document',
): Store<StudyState<Request, Findings>> {
  type State = StudyState<Request, Findings>;
  let own: Pool | undefined;

  async function start(request: Request): Promise<void> {
    cancelStudy();
    const pool = createPool(startWorker, poolSize(navigator.hardwareConcurrency));
    own = pool;
    running = pool;
    const update = (change: Partial<State>): void => {
      if (own === pool) store.setState(change);
    };
    update({ phase: 'running', request, findings: undefined, progress: undefined, problem: undefined });
    try {
      const findings = await study(request, pool, (findings, progress) => update({ findings, progress }));
      update({ phase: 'finished', findings });
    } catch (error) {
      const cancelled = (error as Error).name === 'AbortError';
      update(cancelled ? { phase: 'cancelled' } : { phase: 'failed', problem: messageOf(error) });
    } finally {
      pool.close();
    }
  }

  function park(state: State): State {
    own?.close();
    own = undefined;
    return stopped(state);
  }

  const idle = (): State => ({ phase: 'idle', start, cancel: () => own?.close() });
  const store: Store<State> = owner === 'page' ? pageStore(idle) : documentStore(idle, { park });
  return store;
}
