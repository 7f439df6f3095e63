import { sweep } from '../../../studies/sweep/sweep';
import { createStudyStore } from '../study-store';

export const useSweep = createStudyStore(sweep);
