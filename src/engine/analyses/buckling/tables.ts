import { isBeam } from '../../../model/beam-types';
import { type Finding, measured, type Table, withError } from '../../table';
import { stateColumns } from '../columns';
import type { AnalysisTables, Run } from '../tables';

const states: AnalysisTables['states'] = ({ buckling = [] }) => buckling.map((_, index) => ({ mode: index + 1 }));

export function factors({ result }: Run): Table {
  const cells = (result.buckling ?? []).map(({ factor }) => factor);
  return [
    ...stateColumns(states(result), ['mode']),
    measured('buckling factor', 'number', cells, { error: result.error }),
  ];
}

function summary({ model, result: { buckling = [], error } }: Run): Finding[] {
  const lowest = { label: 'Lowest buckling factor', dimension: 'number', error } as const;
  if (buckling.length === 0) return [{ ...lowest, value: 'none', remark: 'it does not buckle under these loads' }];
  const [{ factor }] = buckling;
  const loads = isBeam(model) ? 'the axial force' : 'the prestress and the in-plane edge loads';
  const remark = factor < 1 ? 'below 1: it buckles before the loads are reached' : `on ${loads}`;
  const findings: Finding[] = [{ ...lowest, value: factor, remark }];
  if (!isBeam(model)) return findings;
  const value = factor * (model.prestress?.N ?? 0);
  return [...findings, { label: 'Critical axial force', value, dimension: 'force', error, remark: 'in compression' }];
}

export const buckling: AnalysisTables = {
  title: 'Buckling',
  subject: 'Factors',
  modal: { count: 1 },
  loaded: false,
  states,
  values: (run) => withError(factors(run), run.result.error),
  lists: (run) => [{ title: 'Buckling factors', table: factors(run) }],
  summary,
};
