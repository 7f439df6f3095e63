export { type CsvOptions, csvPieces, labelled, rowCount, stackTables, type Table, writeCsv } from '../../engine/table';
export { designMomentsTable, envelopeTable, reactionsTable } from '../../engine/tables/design';
export { fieldsTable, membraneTable, modeProbesTable } from '../../engine/tables/fields';
export { largestTable } from '../../engine/tables/largest';
export { resultCsv, resultTable } from './result';
