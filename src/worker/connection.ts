import { proxy, wrap } from 'comlink';
import type { SolverService } from './service';
import { takeWorker } from './spawn';

export interface Connection {
  service: SolverService;
  terminate(): void;
}

export type Connect = (onCrash: () => void) => Connection;

export const connectToWorker: Connect = (onCrash) => {
  const worker = takeWorker();
  worker.addEventListener('error', onCrash);
  const remote = wrap<SolverService>(worker);
  return {
    service: {
      watch: (listener) => remote.watch(proxy(listener)),
      solve: (id, request) => remote.solve(id, request),
      beamTable: (id, name) => remote.beamTable(id, name),
      check: (id) => remote.check(id),
      abort: () => remote.abort(),
      call: (id, name, inputs) => remote.call(id, name, inputs),
    },
    terminate: () => worker.terminate(),
  };
};
