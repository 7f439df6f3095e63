/** The page's entry. It is tiny, since a worker cannot begin to load while the page's thread is busy with the app. */
import { prepareWorker } from '../worker/spawn';

prepareWorker();
import('./main');
