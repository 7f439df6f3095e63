import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { runJob } from '../studies/jobs';

if (parentPort) expose(runJob, nodeEndpoint(parentPort));
