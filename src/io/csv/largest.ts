import type { AnySolution } from '../../engine/any-solution';
import { PlateError } from '../../model/failure';
import { dynamicPeak, probePeaks } from '../largest';
import { probeName } from './lists';
import { type Table, tabulate, withError } from './table';

/** The largest motion of each probe, and then of any point, over the whole time or range of frequencies. */
export function largestTable({ model, result }: AnySolution): Table {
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
  return withError(table, result.error);
}
