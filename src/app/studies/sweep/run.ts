import { sweep } from '../../../studies/sweep/run/sweep';
import { createStudyStore } from '../study-store';

export const useSweep = createStudyStore(sweep);
