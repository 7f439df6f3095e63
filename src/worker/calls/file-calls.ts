import { modeShapesCsv, resultCsv, staticFieldsCsv } from './csv';

export const FILE_CALLS = { resultCsv, modeShapesCsv, staticFieldsCsv };
