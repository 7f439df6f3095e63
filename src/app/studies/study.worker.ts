import { expose } from 'comlink';
import { runJob } from '../../studies/jobs';

expose(runJob);
