export { fieldsTable, modeShapesCsv, staticFieldsCsv } from './fields';
export { resultCsv, resultTable } from './result';
export { type CsvOptions, rowCount, stackTables, type Table, writeCsv } from './table';
