import { expose } from 'comlink';
import { withBeams } from './beam-service';
import { createService } from './service';

expose(withBeams(createService()));
