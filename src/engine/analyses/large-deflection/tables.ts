import { maxIndex } from 'd3-array';
import { type Cell, type Finding, hasValues, tabulate } from '../../table';
import { inPlaneColumns, probeRows, probesTable, type Shape, type ShapeRow, shapeRows, shapesTable } from '../shapes';
import type { AnalysisTables, AnyResult } from '../tables';

const stepsOf = ({ steps = [] }: AnyResult): (Shape & { factor: number; maxDeflection: number })[] => steps;
const states: AnalysisTables['states'] = (result) => stepsOf(result).map(({ factor }) => ({ factor }));
const leading = (result: AnyResult): number =>
  Math.max(
    0,
    maxIndex(stepsOf(result), ({ maxDeflection }) => Math.abs(maxDeflection)),
  );

const linearAt = ({ linearDeflection = Number.NaN }: AnyResult, factor: number): number => factor * linearDeflection;
/** The mesh is refined for the steps, so the estimate does not cover the linear solution. */
const linearError = ({ error }: AnyResult): number => Math.max(error ?? 0, 1e-3);

/** The largest deflection of a step, with that of linear theory beside it. */
export function stepFinding(result: AnyResult, step: number): Finding {
  const { factor, maxDeflection: value, maxDeflectionAt: at } = stepsOf(result)[step];
  const own: Finding = { label: 'Largest deflection', value, dimension: 'deflection', error: result.error };
  const linear = { ...own, label: 'linear theory gives', value: linearAt(result, factor), error: linearError(result) };
  return { ...own, at, state: { factor }, beside: result.linearDeflection === undefined ? [] : [linear] };
}

export const largeDeflection: AnalysisTables = {
  title: 'Large deflection',
  subject: 'Deflections',
  loaded: true,
  states,
  leading,
  values(run) {
    const { result } = run;
    const [steps, rows] = [stepsOf(result), shapeRows(stepsOf(result))];
    const linear = ({ state, probe }: ShapeRow): Cell =>
      probe === undefined ? linearAt(result, steps[state].factor) : null;
    const beside = tabulate(rows, { 'linear w': ['deflection', linear, { error: linearError(result) }] });
    return [...shapesTable(run, states(result), rows), ...beside];
  },
  further: (run) => inPlaneColumns(run, shapeRows(stepsOf(run.result))),
  lists(run, scales, brief) {
    const { result } = run;
    const steps = stepsOf(result);
    const table = tabulate(steps, {
      'load factor': 'factor',
      'largest deflection': ['deflection', 'maxDeflection', { error: result.error }],
      x: ['length', ({ maxDeflectionAt }) => maxDeflectionAt?.[0]],
      y: ['length', ({ maxDeflectionAt }) => maxDeflectionAt?.[1]],
      'linear theory': ['deflection', ({ factor }) => linearAt(result, factor), { error: linearError(result) }],
    });
    const rows = probeRows(steps).filter(({ state }) => !brief || state === steps.length - 1);
    return [
      { title: 'Load steps', table: table.filter(hasValues) },
      { title: 'Values at the probes', table: probesTable(run, states(result), rows, scales) },
    ];
  },
  summary: ({ result }) => (stepsOf(result).length > 0 ? [stepFinding(result, leading(result))] : []),
};
