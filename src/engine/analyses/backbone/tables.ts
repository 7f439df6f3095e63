import type { BeamResult } from '../../beam/solution';
import { type Table, tabulate } from '../../table';
import type { AnalysisTables, AnyResult, Run } from '../tables';

const curveOf = (result: AnyResult): NonNullable<BeamResult['backbone']> => (result as BeamResult).backbone ?? [];
const hertz = ({ omega }: { omega: number }): number => omega / (2 * Math.PI);

function curve({ result }: Run): Table {
  return tabulate(curveOf(result), {
    amplitude: ['deflection', 'amplitude'],
    frequency: ['frequency', hertz, { error: result.error }],
    omega: ['circularFrequency', 'omega', { label: 'ω', error: result.error }],
  });
}

export const backbone: AnalysisTables = {
  title: 'Backbone',
  subject: 'Frequencies',
  loaded: false,
  states: (result) => curveOf(result).map(({ amplitude }) => ({ amplitude })),
  values: curve,
  lists: (run) => [{ title: 'Frequency at each amplitude', table: curve(run) }],
  summary: ({ result }) =>
    curveOf(result)
      .toSorted((a, b) => Math.abs(a.amplitude) - Math.abs(b.amplitude))
      .filter((_, index, { length }) => index === 0 || index === length - 1)
      .map((end) => ({
        label: 'Frequency',
        value: hertz(end),
        dimension: 'frequency',
        error: result.error,
        state: { amplitude: end.amplitude },
      })),
};
