import { greatest } from 'd3-array';
import { isBeam } from '../../../model/beam-types';
import type { Dimension } from '../../../model/units';
import { isLaminated } from '../../mechanics/traits';
import type { Finding } from '../../table';
import { errorOf } from '../columns';
import { motionFindings, motionsTable, searched } from '../dynamics/tables';
import { inPlaneColumns, probeRows, probesTable, shapesTable } from '../shapes';
import type { AnalysisTables, Run } from '../tables';

const states: AnalysisTables['states'] = ({ history = [] }) => history.map(({ time }) => ({ time }));

/** The largest magnitude of some fields over the probes and the listed times. */
function largestListed({ result }: Run, name: string, dimension: Dimension, fields: string[]): Finding[] {
  const { history = [] } = result;
  const all = probeRows(history).flatMap(({ state, probe, values }) =>
    fields.map((field) => ({ state, probe, value: Number(values[field] ?? Number.NaN) })),
  );
  const peak = greatest(all, ({ value }) => Math.abs(value));
  if (!peak) return [];
  const gaps = all.some(({ value }) => Number.isNaN(value)) ? '; a probe has no finite value' : '';
  const [state, remark] = [{ time: history[peak.state].time }, searched(result, true) + gaps];
  return [
    { ...peak, label: `Largest ${name} at a probe`, dimension, error: errorOf(result, dimension), state, remark },
  ];
}

function forceFindings(run: Run): Finding[] {
  if (isBeam(run.model))
    return [...largestListed(run, 'moment', 'couple', ['M']), ...largestListed(run, 'shear', 'force', ['Q'])];
  const faces = isLaminated(run.model) ? [] : ['topVonMises', 'bottomVonMises'];
  return [
    ...largestListed(run, 'principal moment', 'moment', ['M1', 'M2']),
    ...largestListed(run, 'von Mises stress', 'stress', faces),
  ];
}

export const transient: AnalysisTables = {
  title: 'Transient',
  subject: 'Deflections',
  moving: 'time',
  loaded: true,
  states,
  values: (run) => shapesTable(run, states(run.result), probeRows(run.result.history ?? [])),
  further: (run) => inPlaneColumns(run, probeRows(run.result.history ?? [])),
  lists(run, scales, brief) {
    const { model, result } = run;
    const table = probesTable(run, states(result), probeRows(result.history ?? []), scales, () => 0);
    const shown = table.filter(
      ({ error, dimension }) => !brief || dimension === 'deflection' || (error === undefined && dimension !== 'length'),
    );
    return [
      { title: `Largest deflections ${searched(result, !result.largest)}`, table: motionsTable(run) },
      { title: 'Values at the probes', table: shown, period: model.probes?.length },
    ];
  },
  summary: (run) => [...motionFindings(run), ...forceFindings(run)],
};
