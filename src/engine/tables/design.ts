/** What a slab is designed from: envelopes, design moments and the reactions of its supports. */

import { PlateError } from '../../model/failure';
import { EXPORTED_FIELDS, fieldColumns, inState, placeColumns } from '../analyses/columns';
import { type Carrier, carriersOf } from '../analyses/static/reactions';
import { DESIGN_FIELDS } from '../field-names';
import { type Loading, loadingsOf } from '../post/loadings';
import { columnFaces, extremePoints, fieldsAt, withPoints } from '../post/sampling';
import { SIDES, sideIndex } from '../post/shown';
import type { Points, Solution } from '../solution';
import { stackTables, type Table, tabulate } from '../table';
import { statesOf } from './states';

/** The worst of each moment over the envelope: at the given points, around the columns' faces, and at the extremes. */
export function designMomentsTable(solution: Solution, spread: Points): Table {
  const { model, result } = solution;
  const index = sideIndex(result, 'max');
  const points = withPoints(spread, [...columnFaces(model), ...extremePoints(solution, index, DESIGN_FIELDS)]);
  const table = [...placeColumns(points), ...fieldColumns(fieldsAt(solution, index, points), DESIGN_FIELDS)];
  return result.cases ? inState({ loading: 'envelope', loadingType: 'envelope' }, table) : table;
}

/** The largest of a direction means nothing. */
export const ENVELOPE_FIELDS = EXPORTED_FIELDS.filter((name) => name !== 'principalAngle');

export function envelopeTable(solution: Solution, spread: Points): Table {
  if (!solution.result.cases)
    throw new PlateError('invalid-model', 'An envelope needs load cases. Give each load a "case".');
  const indices = SIDES.map((side) => sideIndex(solution.result, side));
  const points = withPoints(
    spread,
    indices.flatMap((index) => extremePoints(solution, index, ENVELOPE_FIELDS)),
  );
  const sides = indices.map((index) => fieldsAt(solution, index, points));
  const bounds = ENVELOPE_FIELDS.flatMap((name) =>
    SIDES.flatMap((side, k) =>
      fieldColumns(sides[k], [name]).map((own) => ({
        ...own,
        header: `${side} ${own.header}`,
        label: `${side} ${own.label}`,
      })),
    ),
  );
  return [...placeColumns(points), ...bounds];
}

function reactionRows({ model, result }: Solution, loading: Loading): Table {
  const carriers = carriersOf(model, loading);
  const force = carriers.reduce((left, own) => left - own.force, loading.reaction ?? Number.NaN);
  const rows: Partial<Carrier>[] = [...carriers, { key: 'edges and foundation', force }];
  return tabulate(rows, {
    support: 'key',
    type: 'type',
    x: ['length', ({ at }) => at?.[0]],
    y: ['length', ({ at }) => at?.[1]],
    force: ['force', 'force'],
    'moment along x': ['couple', ({ moments }) => moments?.[0]],
    'moment along y': ['couple', ({ moments }) => moments?.[1]],
    'relative error': () => result.error,
    'force error': ['force', 'error'],
  });
}

/** For each loading, a row for each support and held hole, and one for all else, so that its forces add up to its reaction. */
export function reactionsTable(solution: Solution): Table {
  const loadings = loadingsOf(solution.result);
  return stackTables(statesOf(solution).map((state, k) => inState(state, reactionRows(solution, loadings[k]))));
}
