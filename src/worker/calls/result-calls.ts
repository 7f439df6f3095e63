import { pointValues } from './point-values';

export const RESULT_CALLS = { pointValues };
