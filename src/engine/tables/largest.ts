import { atColumns, stateColumns } from '../analyses/columns';
import { motionsTable, stateAt } from '../analyses/dynamics/tables';
import { type AnySolution, isOfBeam } from '../any-solution';
import { findRunPeak } from '../post/run-peaks';
import { measured, rowCount, type Table, tabulate, withError } from '../table';

/** The largest motion of each probe, and then of any point, over the whole time or range of frequencies. */
export function largestTable(solution: AnySolution): Table {
  const { result } = solution;
  const table = withError(motionsTable(solution), result.error);
  const stress = !isOfBeam(solution) && result.largestAnywhere && findRunPeak(solution, 'vonMises');
  if (!stress) return table;
  // It shares the last row, which is that of the whole plate.
  const rows = Array.from({ length: rowCount(table) }, (_, row) => (row === rowCount(table) - 1 ? stress : undefined));
  const details = [
    ...atColumns(rows.map((own) => own?.at)),
    ...stateColumns(rows.map((own) => stateAt(result, own?.when ?? Number.NaN))),
    ...tabulate(rows, { 'relative error': (own) => own?.error }),
  ];
  return [
    ...table,
    measured(
      'peak von Mises',
      'stress',
      rows.map((own) => own?.value),
      { error: stress.error },
    ),
    ...details.map((column) => ({ ...column, header: `peak von Mises ${column.header}` })),
  ];
}
