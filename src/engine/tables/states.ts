/** How the states of a solution are told apart in a table of fields, for plates and beams alike. */
import { PlateError } from '../../model/failure';
import { inState } from '../analyses/columns';
import { harmonicResponse } from '../analyses/harmonic/response';
import { analysisOf } from '../analyses/table';
import type { Run } from '../analyses/tables';
import { envelopeSide } from '../post/shown';
import type { Solution } from '../solution';
import { type Column, inRow, type State, stackTables, type Table, tabulate } from '../table';

/** Rows of fields in one table; about 200 MB of text. */
const MOST_FIELD_ROWS = 500_000;

export const statesOf = ({ model, result }: Run): State[] => analysisOf(model).states(result);

/** Of a plate's state or of a side of its envelope, by the index under which it is shown. */
export function shownState(run: Pick<Solution, 'model' | 'result'>, index: number): State {
  const side = envelopeSide(run.result, index);
  if (side) return { loading: `envelope ${side}`, loadingType: 'envelope' };
  return statesOf(run)[analysisOf(run.model).paired ? index >> 1 : index] ?? { mode: index + 1 };
}

/** The indices of all the states, or of the only one that is wanted. Each will take `rows` rows. */
export function chooseStates(run: Run, only: number | undefined, rows = 0): number[] {
  const all = [...statesOf(run).keys()];
  if (only !== undefined && !all.includes(only))
    throw new PlateError('invalid-model', `There is no state ${only + 1}: the result has ${all.length}.`);
  const chosen = only === undefined ? all : [only];
  if (chosen.length * rows <= MOST_FIELD_ROWS) return chosen;
  const size = `${chosen.length} states at ${rows} points are more than the limit of ${MOST_FIELD_ROWS} rows`;
  throw new PlateError('too-large', `${size}. Write one state at a time, or use fewer points.`);
}

/** The columns of a motion whose parts along cos Ωt and sin Ωt are given. */
function oscillation(cosine: Column, sine: Column): Table {
  const { probes } = harmonicResponse(0, cosine.cells as Float64Array, sine.cells as Float64Array);
  return tabulate(probes, {
    [`${cosine.label} amplitude`]: [inRow(cosine.dimension ?? 'number', 0), 'amplitude'],
    [`${cosine.label} phase lag`]: ['angle', 'phase'],
  });
}

/** The fields of each state at some `places`, one state under another. `fields` takes an index among the solution's. */
export function stackStates(run: Run, places: Table, fields: (index: number) => Table, only?: number): Table {
  const states = statesOf(run);
  const columns = (state: number): Table => {
    if (!analysisOf(run.model).paired) return fields(state);
    const sine = fields(2 * state + 1);
    return fields(2 * state).flatMap((cosine, k) => oscillation(cosine, sine[k]));
  };
  const chosen = chooseStates(run, only, places[0].cells.length);
  return stackTables(chosen.map((state) => inState(states[state], [...places, ...columns(state)])));
}

/** A column for each mode. A plate that cannot buckle has none, whatever its states hold. */
export function modeColumns(run: Run, shape: (index: number) => Float64Array, only?: number): Table {
  return chooseStates(run, only).map((index) => ({ header: `mode ${index + 1} (w/wmax)`, cells: shape(index) }));
}
