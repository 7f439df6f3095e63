import { runJob } from '../../src/studies/jobs';
import { createPool, type StartWorker } from '../../src/studies/pool';

/** Runs jobs on this thread, copying what goes in and out as a worker's messages would. */
export const localWorker: StartWorker = () => ({
  run: async (name, input) => structuredClone(await runJob(name, structuredClone(input))),
  terminate: () => undefined,
});

export const localPool = () => createPool(localWorker, 1);
