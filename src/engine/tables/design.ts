/** What a slab is designed from: envelopes, design moments and the reactions of its supports. */

import { PlateError } from '../../model/failure';
import type { Model, Point, Support } from '../../model/types';
import { EXPORTED_FIELDS, fieldColumns, placeColumns } from '../analyses/columns';
import { DESIGN_FIELDS } from '../field-names';
import { heldHoles } from '../post/held-holes';
import { type Loading, loadingsOf } from '../post/loadings';
import { columnFaces, extremePoints, fieldsAt, withPoints } from '../post/sampling';
import { SIDES, sideIndex } from '../post/shown';
import type { Points, Solution } from '../solution';
import { labelled, stackTables, type Table, tabulate, withError } from '../table';
import { loadingLabels } from './states';

export function requireStatic({ maxDeflection }: { maxDeflection?: number }, what: string): void {
  if (maxDeflection === undefined)
    throw new PlateError('invalid-model', `Only a static analysis gives ${what}. Change the model's analysis.`);
}

/** The worst of each moment over the envelope: at the given points, around the columns' faces, and at the extremes. */
export function designMomentsTable(solution: Solution, spread: Points): Table {
  const { model, result } = solution;
  requireStatic(result, 'design moments');
  const index = sideIndex(result, 'max');
  const points = withPoints(spread, [...columnFaces(model), ...extremePoints(solution, index, DESIGN_FIELDS)]);
  const table = [...placeColumns(points), ...fieldColumns(fieldsAt(solution, index, points), DESIGN_FIELDS)];
  return result.cases ? labelled({ loading: 'envelope', 'loading type': 'envelope' }, table) : table;
}

/** The largest of a direction means nothing. */
export const ENVELOPE_FIELDS = EXPORTED_FIELDS.filter((name) => name !== 'principalAngle');

export function envelopeTable(solution: Solution, spread: Points): Table {
  requireStatic(solution.result, 'an envelope');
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
      fieldColumns(sides[k], [name]).map(({ header, cells }) => ({ header: `${side} ${header}`, cells })),
    ),
  );
  return [...placeColumns(points), ...bounds];
}

function placeOf(support: Support): Point {
  if (support.type !== 'line') return support.at;
  return [(support.from[0] + support.to[0]) / 2, (support.from[1] + support.to[1]) / 2];
}

function reactionRows(model: Model, loading: Loading, error: number | null): Table {
  const { supports = [], reaction = Number.NaN } = loading;
  const placed = model.supports ?? [];
  const listed = tabulate(supports, {
    support: (_, index) => `support ${index + 1}`,
    type: (_, index) => placed[index].type,
    'x (m)': (_, index) => placeOf(placed[index])[0],
    'y (m)': (_, index) => placeOf(placed[index])[1],
    'force (N)': ({ force }) => force,
    'moment along x (N*m)': ({ moments }) => moments?.[0],
    'moment along y (N*m)': ({ moments }) => moments?.[1],
  });
  const holes = heldHoles(model, loading);
  const bolted = tabulate(holes, {
    support: ({ hole }) => `hole ${hole}`,
    type: () => 'hole',
    'x (m)': ({ at }) => at[0],
    'y (m)': ({ at }) => at[1],
    'force (N)': ({ force }) => force,
    'moment along x (N*m)': ({ moments }) => moments[0],
    'moment along y (N*m)': ({ moments }) => moments[1],
  });
  const rest = [...supports, ...holes].reduce((left, { force }) => left - force, reaction);
  const rows = stackTables([
    listed,
    bolted,
    tabulate([rest], { support: () => 'edges and foundation', 'force (N)': (own) => own }),
  ]);
  const errors = Array.from(rows[0].cells, (_, row) => supports[row]?.error);
  return [...withError(rows, error), { header: 'force error (N)', cells: errors }];
}

/** For each loading, a row for each support and held hole, and one for all else, so that its forces add up to its reaction. */
export function reactionsTable({ model, result }: Solution): Table {
  requireStatic(result, 'reactions');
  const tables = loadingsOf(result).map((loading) =>
    labelled(loadingLabels(result, loading), reactionRows(model, loading, result.error)),
  );
  return stackTables(tables);
}
