/** A thread that ends its process once that has used more processor time than a shared number allows. */
import { workerData as deadline } from 'node:worker_threads';

setInterval(() => {
  if (process.cpuUsage().user / 1e6 > deadline[0]) process.kill(process.pid, 'SIGTERM');
}, 250);
