import { isBeam } from '../../../model/beam-types';
import { type Finding, type Table, tabulate } from '../../table';
import type { AnalysisTables, Run } from '../tables';

export function factors({ result }: Run): Table {
  const { buckling = [], error } = result;
  return tabulate(buckling, { mode: (_, index) => index + 1, 'buckling factor': ['number', 'factor', { error }] });
}

function summary({ model, result: { buckling = [], error } }: Run): Finding[] {
  const lowest = { label: 'Lowest buckling factor', dimension: 'number', error } as const;
  if (buckling.length === 0) return [{ ...lowest, value: 'none', remark: 'it does not buckle under these loads' }];
  const [{ factor }] = buckling;
  const loads = isBeam(model) ? 'the axial force' : 'the prestress and the in-plane loads';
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
  states: ({ buckling = [] }) => buckling.map((_, index) => ({ mode: index + 1 })),
  values: factors,
  lists: (run) => [{ title: 'Buckling factors', table: factors(run) }],
  summary,
};
