import { greatest } from 'd3-array';
import type { BeamResult, ForcedPoint } from '../../beam/solution';
import { type Finding, type Table, tabulate } from '../../table';
import { responseTable } from '../dynamics/tables';
import type { AnalysisTables, AnyResult, Run } from '../tables';

const curveOf = (result: AnyResult): ForcedPoint[] => (result as BeamResult).forcedResponse ?? [];
const stabilityOf = ({ stable }: ForcedPoint): string => (stable ? 'stable' : 'unstable');

const states: AnalysisTables['states'] = (result) =>
  curveOf(result).map((point, index) => {
    const { branch, frequency, fold } = point;
    return { step: index + 1, branch: branch + 1, frequency, stability: fold ? 'fold' : stabilityOf(point) };
  });

const response = (run: Run): Table => responseTable(run, states(run.result), curveOf(run.result));

/** The places on the curve that tell its story: its ends, its folds, its summits and its changes of stability. */
function landmarks(curve: ForcedPoint[]): Table {
  const peaks = curve.map(({ probes }) => probes[0].peak);
  const rows = curve.flatMap((point, k) => {
    const { frequency, branch, stable, fold } = point;
    const [before, after] = [curve[k - 1], curve[k + 1]];
    const events = Object.entries({
      starts: before?.branch !== branch,
      ends: after?.branch !== branch,
      folds: fold,
      peaks: peaks[k] > peaks[k - 1] && peaks[k] > peaks[k + 1],
      'changes stability': !fold && before?.stable !== stable && !before?.fold,
    });
    const event = events.find(([, happens]) => happens)?.[0];
    return event ? [{ event, frequency, peak: peaks[k], onward: stabilityOf(fold && after ? after : point) }] : [];
  });
  return tabulate(rows, {
    'the curve': 'event',
    frequency: ['frequency', 'frequency', { error: null }],
    'peak at probe 1': ['deflection', 'peak', { error: null }],
    'from there': 'onward',
  });
}

function summary({ result }: Run): Finding[] {
  const curve = curveOf(result);
  const all = curve.flatMap(({ frequency, probes }) =>
    probes.map(({ peak }, probe) => ({ value: peak, probe, state: { frequency } })),
  );
  const largest = greatest(all, ({ value }) => value);
  if (!largest) return [];
  const jump = { dimension: 'frequency', error: null, remark: 'a slow sweep can jump here' } as const;
  const folds = curve
    .filter(({ fold }) => fold)
    .map((own, k) => ({ ...jump, label: `Fold ${k + 1}`, value: own.frequency }));
  return [
    { ...largest, label: 'Largest deflection at a probe', dimension: 'deflection', error: result.error },
    ...folds,
  ];
}

export const forcedResponse: AnalysisTables = {
  title: 'Forced response',
  subject: 'Deflections',
  moving: 'frequency',
  loaded: true,
  states,
  values: response,
  lists(run, _, brief) {
    const curve = curveOf(run.result);
    const note = `The CSV has all ${curve.length} points, at every probe.`;
    const whole = {
      title: 'Response at the probes',
      table: brief ? [] : response(run),
      period: run.model.probes?.length,
    };
    return [{ title: 'Along the curve', table: landmarks(curve), note }, whole];
  },
  summary,
};
