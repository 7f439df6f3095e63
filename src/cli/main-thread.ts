import { fstatSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { runJob } from '../studies/jobs';
import type { Terminal } from './command';
import { run } from './run';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen all that it wants.
  if (error.code === 'EPIPE') process.exit();
  process.stderr.write(`The output could not be written: ${error.message}\n`);
  process.exit(1);
});
process.stderr.on('error', () => undefined);

const terminal: Terminal = {
  input: () => process.stdin,
  print: (text) => process.stdout.write(text),
  startsFile() {
    const output = fstatSync(process.stdout.fd);
    return output.isFile() && output.size === 0;
  },
  warn: (text) => process.stderr.write(text),
  status: (text) => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`),
  onInterrupt(listener) {
    process.once('SIGINT', listener);
    return () => process.off('SIGINT', listener);
  },
  startWorker(onCrash) {
    // The build puts `launch.ts` beside this script, under that name.
    const worker = new Worker(new URL('cli.js', import.meta.url)).on('error', onCrash);
    const remote = wrap<typeof runJob>(nodeEndpoint(worker));
    return { run: (name, input) => remote(name, input), terminate: () => worker.terminate() };
  },
};

run(process.argv.slice(2), terminal).then((status) => {
  process.exitCode = status;
});
