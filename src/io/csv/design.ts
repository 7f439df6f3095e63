/** What a slab is designed from: envelopes, design moments and the reactions of its supports. */

import { DESIGN_FIELDS } from '../../engine/field-names';
import { edgeCondition, plateEdges } from '../../engine/mechanics/edge-conditions';
import { between } from '../../engine/post/plan';
import type { Points, Solution } from '../../engine/solution';
import { loopBounds } from '../../geometry/loops';
import { PlateError } from '../../model/failure';
import type { Model, Point, Support } from '../../model/types';
import { type Loading, loadingsOf } from '../loadings';
import { envelopeAt, fieldsAt, withColumnFaces } from '../sampling';
import { EXPORTED_FIELDS, fieldColumns, placeColumns } from './columns';
import { loadingLabels } from './states';
import { labelled, stackTables, type Table, tabulate, withError } from './table';

export function requireStatic({ maxDeflection }: { maxDeflection?: number }, what: string): void {
  if (maxDeflection === undefined)
    throw new PlateError('invalid-model', `Only a static analysis gives ${what}. Change the model's analysis.`);
}

/** The worst of each moment over the combinations or, without any, those of all the loads together. */
export function designMomentsAt(
  solution: Solution,
  points: Points,
): Record<(typeof DESIGN_FIELDS)[number], Float64Array> {
  if (!solution.result.combinations) return fieldsAt(solution, solution.states[0], points);
  const { max, min } = envelopeAt(solution, points);
  return { ...max, topDesignX: min.topDesignX, topDesignY: min.topDesignY };
}

/** At the given points, and then around the faces of the columns. */
export function designMomentsTable(solution: Solution, spread: Points): Table {
  const points = withColumnFaces(solution, spread);
  const { result } = solution;
  requireStatic(result, 'design moments');
  const table = [...placeColumns(points), ...fieldColumns(designMomentsAt(solution, points), DESIGN_FIELDS)];
  if (result.combinations) return labelled({ loading: 'envelope', 'loading type': 'envelope' }, table);
  return labelled(loadingLabels(result, loadingsOf(result)[0]), table);
}

/** The largest of a direction means nothing. */
export const ENVELOPE_FIELDS = EXPORTED_FIELDS.filter((name) => name !== 'principalAngle');

export function envelopeTable(solution: Solution, points: Points): Table {
  requireStatic(solution.result, 'an envelope');
  if (!solution.result.cases)
    throw new PlateError('invalid-model', 'An envelope needs load cases. Give each load a "case".');
  const envelope = envelopeAt(solution, points);
  const bounds = ENVELOPE_FIELDS.flatMap((name) =>
    (['max', 'min'] as const).flatMap((bound) =>
      fieldColumns(envelope[bound], [name]).map(({ header, cells }) => ({ header: `${bound} ${header}`, cells })),
    ),
  );
  return [...placeColumns(points), ...bounds];
}

function placeOf(support: Support): Point {
  if (support.type !== 'line') return support.at;
  return [(support.from[0] + support.to[0]) / 2, (support.from[1] + support.to[1]) / 2];
}

/** The holes that a rigid edge holds, as a bolt does. */
function heldHoles(model: Model, loopReactions: number[] = []): { hole: number; at: Point; force: number }[] {
  const edges = plateEdges(model);
  return (model.holes ?? []).flatMap((loop, index) => {
    const hole = index + 1;
    if (hole >= loopReactions.length || !edges[hole].some((edge) => edgeCondition(edge).translation === Infinity))
      return [];
    const { min, max } = loopBounds(loop);
    return [{ hole, at: loop.type === 'path' ? between(min, max, 0.5) : loop.center, force: loopReactions[hole] }];
  });
}

function reactionRows(model: Model, { supports = [], loopReactions, reaction = Number.NaN }: Loading): Table {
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
  const holes = heldHoles(model, loopReactions);
  const bolted = tabulate(holes, {
    support: ({ hole }) => `hole ${hole}`,
    type: () => 'hole',
    'x (m)': ({ at }) => at[0],
    'y (m)': ({ at }) => at[1],
    'force (N)': ({ force }) => force,
  });
  const rest = [...supports, ...holes].reduce((left, { force }) => left - force, reaction);
  return stackTables([
    listed,
    bolted,
    tabulate([rest], { support: () => 'edges and foundation', 'force (N)': (own) => own }),
  ]);
}

/** For each loading, a row for each support and held hole, and one for all else, so that its forces add up to its reaction. */
export function reactionsTable({ model, result }: Solution): Table {
  requireStatic(result, 'reactions');
  const tables = loadingsOf(result).map((loading) =>
    labelled(loadingLabels(result, loading), reactionRows(model, loading)),
  );
  return withError(stackTables(tables), result.error);
}
