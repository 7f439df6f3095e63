import { probeName } from '../../io/csv/lists';
import { PlateError } from '../../model/failure';
import { dynamicPeak, probePeaks } from '../analyses/dynamics/peaks';
import { type AnySolution, isOfBeam } from '../any-solution';
import { findRunPeak, type RunPeak } from '../post/run-peaks';
import { type Table, tabulate, withError } from '../table';

function stressColumns(peaks: (RunPeak | null)[], when: string): Table {
  return tabulate(peaks, {
    'peak von Mises (Pa)': (peak) => peak?.value,
    'peak von Mises x (m)': (peak) => peak?.at[0],
    'peak von Mises y (m)': (peak) => peak?.at[1],
    [`peak von Mises ${when}`]: (peak) => peak?.when,
    'peak von Mises relative error': (peak) => peak?.error,
  });
}

/** The largest motion of each probe, and then of any point, over the whole time or range of frequencies. */
export function largestTable(solution: AnySolution): Table {
  const { model, result } = solution;
  const { history, response, largestAnywhere: anywhere } = result;
  if (!history && !response) {
    const message = 'Only a transient or a harmonic analysis has a table of its largest motions.';
    throw new PlateError('invalid-model', message, { path: 'analysis' });
  }
  const rows = [
    ...probePeaks(result).map((peak, index) => ({ ...peak, point: probeName(index), at: model.probes?.[index] ?? [] })),
    ...(anywhere ? [{ ...dynamicPeak(anywhere), point: 'max deflection', at: anywhere.at }] : []),
  ];
  const table = tabulate(rows, {
    point: ({ point }) => point,
    'x (m)': ({ at }) => at[0],
    ...(model.kind !== 'beam' && { 'y (m)': ({ at }) => at[1] }),
    [history ? 'time (s)' : 'frequency (Hz)']: ({ when }) => when,
    [history ? 'w (m)' : 'w amplitude (m)']: ({ value }) => value,
  });
  const stress = isOfBeam(solution) || !anywhere ? null : findRunPeak(solution, 'vonMises');
  // It shares the last row, which is that of the whole plate.
  const stresses = rows.map((_, row) => (row === rows.length - 1 ? stress : null));
  return [
    ...withError(table, result.error),
    ...(stress ? stressColumns(stresses, history ? 'time (s)' : 'frequency (Hz)') : []),
  ];
}
