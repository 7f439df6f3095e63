import type { ModeResult } from '../../result';
import { type Finding, hasValues, type Table, tabulate } from '../../table';
import type { AnalysisTables, Run } from '../tables';

const SUMMED_UP = 3;
/** An effective mass is read to a tenth of a per cent. */
const SHARE = { error: 1e-3, scale: 1 };

/** A rigid-body mode is zero against the others, but a low mode must not lose its digits to the highest. */
export function frequencyScale(modes: ModeResult[], frequency: number): number {
  return Math.min(modes.at(-1)?.frequency ?? 0, 30 * frequency);
}

export function frequencies({ result }: Run): Table {
  const { modes = [], error } = result;
  return tabulate(modes, {
    mode: (_, index) => index + 1,
    frequency: ['frequency', 'frequency', { error, scale: ({ frequency }) => frequencyScale(modes, frequency) }],
    omega: ['circularFrequency', 'omega', { label: 'ω', error }],
    period: ['time', ({ frequency }) => 1 / frequency, { error }],
    'effective mass ratio': ['percent', 'effectiveMass', { label: 'effective mass', ...SHARE }],
  });
}

function summary({ result: { modes = [], error } }: Run): Finding[] {
  const rigid = modes.filter(({ frequency }) => !(frequency > 0)).length;
  const lowest = modes.slice(rigid, rigid + SUMMED_UP).map(({ frequency: value, effectiveMass }, index): Finding => {
    const share: Finding = { label: 'effective mass', value: effectiveMass ?? 0, dimension: 'percent', ...SHARE };
    const [label, scale] = [`Frequency of mode ${rigid + index + 1}`, frequencyScale(modes, value)];
    return { label, value, dimension: 'frequency', error, scale, beside: effectiveMass === undefined ? [] : [share] };
  });
  if (rigid > 0) lowest.unshift({ label: 'Rigid-body modes', value: rigid, dimension: 'number', remark: 'at 0 Hz' });
  return lowest;
}

export const modes: AnalysisTables = {
  title: 'Modes',
  subject: 'Frequencies',
  modal: { count: 6 },
  loaded: false,
  states: ({ modes = [] }) => modes.map((_, index) => ({ mode: index + 1 })),
  values: frequencies,
  lists: (run) => [{ title: 'Natural frequencies', table: frequencies(run).filter(hasValues) }],
  summary,
};
