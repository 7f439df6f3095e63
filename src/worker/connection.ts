import { proxy, wrap } from 'comlink';
import type { SolverService } from './service';

export interface Connection {
  service: SolverService;
  terminate(): void;
}

export type Connect = (onCrash: () => void) => Connection;

export const connectToWorker: Connect = (onCrash) => {
  const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module', name: 'solver' });
  worker.addEventListener('error', onCrash);
  const remote = wrap<SolverService>(worker);
  return {
    service: {
      watch: (listener) => remote.watch(proxy(listener)),
      solve: (id, request) => remote.solve(id, request),
      abort: () => remote.abort(),
      call: (id, name, inputs) => remote.call(id, name, inputs),
    },
    terminate: () => worker.terminate(),
  };
};
