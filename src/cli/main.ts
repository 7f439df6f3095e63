/** The command's threads all start here, so that they share one script and its bytecode. */
import { isMainThread } from 'node:worker_threads';

void (isMainThread ? import('./main-thread') : import('./study-worker'));
