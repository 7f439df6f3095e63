import type { BeamModel } from '../../model/beam-types';
import { BEAM_DIMENSIONS, BEAM_FIELDS } from '../analyses/columns';
import { carriersOf } from '../analyses/static/reactions';
import { analysisOf } from '../analyses/table';
import type { BeamSolution } from '../beam/solution';
import { loadingsOf } from '../post/loadings';
import { measured, type Table, tabulate, withError } from '../table';
import { modeColumns, stackStates } from './states';

/** The force that each end carries in a static analysis. */
export function beamReactionsTable({ model, result }: BeamSolution): Table {
  const ends = carriersOf(model, loadingsOf(result)[0]);
  const table = tabulate(ends, { support: 'key', x: ['length', ({ at }) => at[0]], force: ['force', 'force'] });
  return withError(table, result.error);
}

export function placesAlong({ length }: BeamModel, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, index) => length * (index / Math.max(1, count - 1)));
}

/** At `count` even places from end to end: of every state, or of the `only` one. */
export function beamFieldsTable(solution: BeamSolution, count: number, only?: number): Table {
  const { model, states } = solution;
  const places = placesAlong(model, count);
  const place = measured('x', 'length', places);
  if (analysisOf(model).modal) return [place, ...modeColumns(solution, (index) => states[index](places).w, only)];
  const columns = (index: number): Table => {
    const fields = states[index](places);
    return BEAM_FIELDS.map((name) => measured(name, BEAM_DIMENSIONS[name], fields[name]));
  };
  return stackStates(solution, [place], columns, only);
}
