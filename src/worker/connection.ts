import { proxy, wrap } from 'comlink';
import type { AnyService } from './beam-service';

export interface Connection {
  service: AnyService;
  terminate(): void;
}

export type Connect = (onCrash: () => void) => Connection;

export const connectToWorker: Connect = (onCrash) => {
  const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module', name: 'solver' });
  worker.addEventListener('error', onCrash);
  const remote = wrap<AnyService>(worker);
  return {
    service: {
      watch: (listener) => remote.watch(proxy(listener)),
      solve: (id, request) => remote.solve(id, request),
      beamTable: (id, name) => remote.beamTable(id, name),
      abort: () => remote.abort(),
      call: (id, name, inputs) => remote.call(id, name, inputs),
    },
    terminate: () => worker.terminate(),
  };
};
