import type { ModeResult } from '../../result';
import { type Finding, hasValues, measured, type Table, withError } from '../../table';
import { stateColumns } from '../columns';
import type { AnalysisTables, Run } from '../tables';

const SUMMED_UP = 3;
/** An effective mass is read to a tenth of a per cent. */
const SHARE = { error: 1e-3, scale: 1 };

/** A rigid-body mode is zero against the others, but a low mode must not lose its digits to the highest. */
export function frequencyScale(modes: ModeResult[], frequency: number): number {
  return Math.min(modes.at(-1)?.frequency ?? 0, 30 * frequency);
}

const states: AnalysisTables['states'] = ({ modes = [] }) => modes.map((_, index) => ({ mode: index + 1 }));

export function frequencies({ result }: Run): Table {
  const { modes = [], error } = result;
  const each = (value: (mode: ModeResult) => number | undefined): number[] =>
    modes.map((mode) => value(mode) ?? Number.NaN);
  return [
    ...stateColumns(states(result), ['mode']),
    measured(
      'frequency',
      'frequency',
      each(({ frequency }) => frequency),
      { error, scale: each(({ frequency }) => frequencyScale(modes, frequency)) },
    ),
    measured(
      'omega',
      'circularFrequency',
      each(({ omega }) => omega),
      { label: 'ω', error },
    ),
    measured(
      'period',
      'time',
      each(({ frequency }) => 1 / frequency),
      { error },
    ),
    measured(
      'effective mass ratio',
      'percent',
      each(({ effectiveMass }) => effectiveMass),
      { label: 'effective mass', ...SHARE },
    ),
  ];
}

function summary({ result: { modes = [], error } }: Run): Finding[] {
  const rigid = modes.filter(({ frequency }) => !(frequency > 0)).length;
  const lowest = modes.slice(rigid, rigid + SUMMED_UP).map(
    ({ frequency, effectiveMass }, index): Finding => ({
      label: `Frequency of mode ${rigid + index + 1}`,
      value: frequency,
      dimension: 'frequency',
      error,
      scale: frequencyScale(modes, frequency),
      beside:
        effectiveMass === undefined
          ? []
          : [{ label: 'effective mass', value: effectiveMass, dimension: 'percent', ...SHARE }],
    }),
  );
  return rigid > 0
    ? [{ label: 'Rigid-body modes', value: rigid, dimension: 'number', remark: 'at 0 Hz' }, ...lowest]
    : lowest;
}

export const modes: AnalysisTables = {
  title: 'Modes',
  subject: 'Frequencies',
  modal: { count: 6 },
  loaded: false,
  states,
  values: (run) => withError(frequencies(run), run.result.error),
  lists: (run) => [{ title: 'Natural frequencies', table: frequencies(run).filter(hasValues) }],
  summary,
};
