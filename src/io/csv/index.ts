export { designMomentsTable, envelopeTable, reactionsTable } from './design';
export { fieldsTable, membraneTable, modeProbesTable } from './fields';
export { largestTable } from './largest';
export { resultCsv, resultTable } from './result';
export { type CsvOptions, csvPieces, labelled, rowCount, stackTables, type Table, writeCsv } from './table';
