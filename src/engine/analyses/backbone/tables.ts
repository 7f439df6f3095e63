import type { BeamResult } from '../../beam/solution';
import { measured, type Table, withError } from '../../table';
import { stateColumns } from '../columns';
import type { AnalysisTables, AnyResult, Run } from '../tables';

const curveOf = (result: AnyResult): NonNullable<BeamResult['backbone']> => (result as BeamResult).backbone ?? [];
const states: AnalysisTables['states'] = (result) => curveOf(result).map(({ amplitude }) => ({ amplitude }));
const hertz = ({ omega }: { omega: number }): number => omega / (2 * Math.PI);

function curve({ result }: Run): Table {
  const { error } = result;
  return [
    ...stateColumns(states(result), ['amplitude']),
    measured('frequency', 'frequency', curveOf(result).map(hertz), { error }),
    measured(
      'omega',
      'circularFrequency',
      curveOf(result).map(({ omega }) => omega),
      { label: 'ω', error },
    ),
  ];
}

export const backbone: AnalysisTables = {
  title: 'Backbone',
  subject: 'Frequencies',
  loaded: false,
  states,
  values: (run) => withError(curve(run), run.result.error),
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
