/** How the states of a solution are told apart in a table, for plates and beams alike. */

import { PlateError } from '../../model/failure';
import { harmonicResponse } from '../analyses/harmonic/response';
import type { BeamResult, ForcedPoint } from '../beam/solution';
import { type Loading, loadingsOf } from '../post/loadings';
import { envelopeSide } from '../post/shown';
import type { Result } from '../result';
import { type Labels, labelled, stackTables, type Table, tabulate } from '../table';

/** Rows of fields in one table; about 200 MB of text. */
const MOST_FIELD_ROWS = 500_000;

/** None where the loads are not in cases. */
export function loadingLabels({ cases }: Result, { name, type }: Loading): Labels {
  return cases ? { loading: name, 'loading type': type } : {};
}

export function forcedLabels({ frequency, branch, stable, fold }: ForcedPoint, index: number): Labels {
  const stability = fold ? 'fold' : stable ? 'stable' : 'unstable';
  return { step: index + 1, branch: branch + 1, 'frequency (Hz)': frequency, stability };
}

/** One for each loading, step, time, driving frequency or amplitude. */
export function stateLabels(result: Result | BeamResult): Labels[] {
  return (
    result.steps?.map(({ factor }) => ({ 'load factor': factor })) ??
    result.history?.map(({ time }) => ({ 'time (s)': time })) ??
    result.response?.map(({ frequency }) => ({ 'frequency (Hz)': frequency })) ??
    ('backbone' in result ? result.backbone?.map(({ amplitude }) => ({ 'amplitude (m)': amplitude })) : undefined) ??
    ('forcedResponse' in result ? result.forcedResponse?.map(forcedLabels) : undefined) ??
    ('cases' in result ? loadingsOf(result).map((loading) => loadingLabels(result, loading)) : [{}])
  );
}

/** Of a plate's state or of a side of its envelope, by the index under which it is shown. */
export function shownLabels(result: Result, index: number): Labels {
  const side = envelopeSide(result, index);
  if (side) return { loading: `envelope ${side}`, 'loading type': 'envelope' };
  if (result.modes || result.buckling) return { mode: index + 1 };
  // A driving frequency has two states.
  return stateLabels(result)[result.response ? index >> 1 : index];
}

/** The indices of `count` states, or of the only one that is wanted. */
export function chooseStates(count: number, only?: number): number[] {
  if (only === undefined) return Array.from({ length: count }, (_, index) => index);
  if (Number.isInteger(only) && only >= 0 && only < count) return [only];
  throw new PlateError('invalid-model', `There is no state ${only + 1}: the result has ${count}.`);
}

export function requireFewRows(states: number, rows: number): void {
  if (states * rows <= MOST_FIELD_ROWS) return;
  const size = `${states} states at ${rows} points are more than the limit of ${MOST_FIELD_ROWS} rows`;
  throw new PlateError('too-large', `${size}. Write one state at a time, or use fewer points.`);
}

/** The table of each state, of `rows` rows, one under another. */
export function stackStates(labels: Labels[], rows: number, table: (index: number) => Table, only?: number): Table {
  const chosen = chooseStates(labels.length, only);
  requireFewRows(chosen.length, rows);
  return stackTables(chosen.map((index) => labelled(labels[index], table(index))));
}

/** Of the motion `cosine` cos Ωt + `sine` sin Ωt. */
export function oscillationColumns(name: string, unit: string, cosine: Float64Array, sine: Float64Array): Table {
  return tabulate(harmonicResponse(0, cosine, sine).probes, {
    [`${name} amplitude (${unit})`]: ({ amplitude }) => amplitude,
    [`${name} phase lag (deg)`]: ({ phase }) => phase,
  });
}

/** A column for each mode. A plate that cannot buckle has none, whatever its states hold. */
export function modeColumns(
  { modes, buckling }: Result | BeamResult,
  shape: (index: number) => Float64Array,
  only?: number,
): Table {
  return chooseStates((modes ?? buckling ?? []).length, only).map((index) => ({
    header: `mode ${index + 1} (w/wmax)`,
    cells: shape(index),
  }));
}
