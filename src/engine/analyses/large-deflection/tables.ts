import { maxIndex } from 'd3-array';
import { isBeam } from '../../../model/beam-types';
import { type Finding, hasValues, measured, withError } from '../../table';
import { atColumns, stateColumns } from '../columns';
import { probeRows, probesTable, type Shape, shapeRows, shapesTable } from '../shapes';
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
    const linear = rows.map(({ state, probe }) => (probe === undefined ? linearAt(result, steps[state].factor) : null));
    const beside = measured('linear w', 'deflection', linear, { error: linearError(result) });
    return withError([...shapesTable(run, states(result), rows), beside], result.error);
  },
  lists(run, scales, brief) {
    const { model, result } = run;
    const steps = stepsOf(result);
    const table = [
      ...stateColumns(states(result)),
      measured(
        'largest deflection',
        'deflection',
        steps.map(({ maxDeflection }) => maxDeflection),
        { error: result.error },
      ),
      ...atColumns(
        steps.map(({ maxDeflectionAt }) => maxDeflectionAt),
        isBeam(model) ? 1 : 2,
      ),
      measured(
        'linear theory',
        'deflection',
        steps.map(({ factor }) => linearAt(result, factor)),
        { error: linearError(result) },
      ),
    ];
    const rows = probeRows(steps).filter(({ state }) => !brief || state === steps.length - 1);
    return [
      { title: 'Load steps', table: table.filter(hasValues) },
      { title: 'Values at the probes', table: probesTable(run, states(result), rows, scales) },
    ];
  },
  summary: ({ result }) => (stepsOf(result).length > 0 ? [stepFinding(result, leading(result))] : []),
};
