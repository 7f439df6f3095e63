import { motionsTable } from '../analyses/dynamics/tables';
import { type AnySolution, isOfBeam } from '../any-solution';
import { findRunPeak, type RunPeak } from '../post/run-peaks';
import { rowCount, type Table, tabulate, withError } from '../table';

/** The largest motion of each probe, and then of any point, over the whole time or range of frequencies. */
export function largestTable(solution: AnySolution): Table {
  const { result } = solution;
  const table = withError(motionsTable(solution), result.error);
  const stress = !isOfBeam(solution) && result.largestAnywhere && findRunPeak(solution, 'vonMises');
  if (!stress) return table;
  // It shares the last row, which is that of the whole plate.
  const rows = new Array<Partial<RunPeak>>(rowCount(table)).fill({}).with(-1, stress);
  const when = result.history ? 'time' : 'frequency';
  const stresses = tabulate(rows, {
    'peak von Mises': ['stress', 'value', { error: stress.error }],
    'peak von Mises x': ['length', ({ at }) => at?.[0]],
    'peak von Mises y': ['length', ({ at }) => at?.[1]],
    [`peak von Mises ${when}`]: [when, 'when'],
    'peak von Mises relative error': 'error',
  });
  return [...table, ...stresses];
}
