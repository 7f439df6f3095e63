import { sampleFields } from '../../engine/fields';
import type { Points, Solution } from '../../engine/solution';
import { EXPORTED_FIELDS, FIELD_HEADERS, placeColumns } from './columns';
import { type CsvOptions, type Table, writeCsv } from './table';

function modeShapesTable(solution: Solution, points: Points): Table {
  return [
    ...placeColumns(points),
    ...solution.states.map((state, index) => ({
      header: `mode ${index + 1} (w/wmax)`,
      cells: state.deflection(points),
    })),
  ];
}

function staticFieldsTable(solution: Solution, points: Points): Table {
  const fields = sampleFields(solution, solution.states[0], points);
  return [
    ...placeColumns(points),
    ...EXPORTED_FIELDS.map((name) => ({ header: FIELD_HEADERS[name], cells: fields[name] })),
  ];
}

/** The fields that belong to the solution's analysis, with a row for each point. */
export function fieldsTable(solution: Solution, points: Points): Table {
  return (solution.result.modes ? modeShapesTable : staticFieldsTable)(solution, points);
}

/** A row for each point and a column for each mode. */
export function modeShapesCsv(solution: Solution, points: Points, options?: CsvOptions): string {
  return writeCsv(modeShapesTable(solution, points), options);
}

/** A row for each point, with the deflection, the stress resultants and the stresses on both faces. */
export function staticFieldsCsv(solution: Solution, points: Points, options?: CsvOptions): string {
  return writeCsv(staticFieldsTable(solution, points), options);
}
