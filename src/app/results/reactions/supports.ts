/** What each column, wall and point support carries, over one loading or several. */

import { resistsTurning } from '../../../engine/intent/storey';
import { heldHoles } from '../../../engine/post/held-holes';
import { between } from '../../../engine/post/plan';
import type { LoadingResult, SupportResult } from '../../../engine/result';
import { formatResult, relativeTo } from '../../../model/format';
import { ITEMS, typeOf } from '../../../model/items';
import type { Model, Point } from '../../../model/types';
import { displayUnit, type Unit, type UnitSystem } from '../../../model/units';
import type { ReactionKind } from './rows';

export interface Bound {
  value: number;
  /** The loading that gives it. */
  from: string;
  /** In the unit of the value, where it has an estimate of its own. */
  error?: number;
}

export interface Range {
  max: Bound;
  min: Bound;
}

/** A support or a held hole. */
export interface CarrierRow {
  name: string;
  at: Point;
  force: Range;
  /** Along x and along y; none where the support does not resist rotation. */
  moments: Range[];
}

export interface SupportRow extends CarrierRow {
  index: number;
}

/** A moment is a force times the length that suits it: N·m rather than N·mm, which runs to millions. */
export function totalUnit(kind: ReactionKind, system: UnitSystem): Unit {
  const force = displayUnit('force', system);
  if (kind === 'force') return force;
  const arm = displayUnit('length', system === 'us' ? 'us' : 'si');
  return { symbol: `${force.symbol}·${arm.symbol}`, size: force.size * arm.size };
}

/** `values` and `errors` have one for each loading. */
export function rangeOf(loadings: LoadingResult[], values: number[], errors: (number | undefined)[] = []): Range {
  const bound = (value: number): Bound => ({
    value,
    from: loadings[values.indexOf(value)]?.name ?? '',
    error: errors[values.indexOf(value)],
  });
  return { max: bound(Math.max(...values)), min: bound(Math.min(...values)) };
}

export function largestIn(ranges: Range[]): number {
  return ranges.reduce((most, { max, min }) => Math.max(most, max.value, -min.value), 0);
}

/** Where symmetry leaves the moments as round-off, that must not pass for their scale. */
export function momentScale(rows: CarrierRow[], plateSize: number): number {
  const least = 0.01 * plateSize * largestIn(rows.map(({ force }) => force));
  return Math.max(largestIn(rows.flatMap(({ moments }) => moments)), least);
}

/** With the digits that its own error supports, or else the relative `error` of the solve. */
export function formatBound(bound: Omit<Bound, 'from'>, error: number | null, unit: Unit, scale: number): string {
  return formatResult(bound.value, relativeTo(bound.error, scale, error), unit, scale);
}

export function holeRows(model: Model, loadings: LoadingResult[]): CarrierRow[] {
  const all = loadings.map((loading) => heldHoles(model, loading));
  return all[0].map(({ hole, at }, k) => ({
    name: `Hole ${hole}`,
    at,
    force: rangeOf(
      loadings,
      all.map((holes) => holes[k].force),
    ),
    moments: [0, 1].map((axis) =>
      rangeOf(
        loadings,
        all.map((holes) => holes[k].moments[axis]),
      ),
    ),
  }));
}

export function supportRows({ supports = [] }: Model, loadings: LoadingResult[]): SupportRow[] {
  if (loadings.some((loading) => loading.supports.length !== supports.length)) return [];
  return supports.map((support, index) => {
    const range = (of: (result: SupportResult) => number, errors?: (number | undefined)[]): Range =>
      rangeOf(
        loadings,
        loadings.map((loading) => of(loading.supports[index])),
        errors,
      );
    const axes = support.type === 'column' && resistsTurning(support) ? [0, 1] : [];
    return {
      index,
      name: `${ITEMS[typeOf('support', support)].name} ${index + 1}`,
      at: support.type === 'line' ? between(support.from, support.to, 0.5) : support.at,
      force: range(
        ({ force }) => force,
        loadings.map((loading) => loading.supports[index].error),
      ),
      moments: axes.map((axis) => range(({ moments }) => moments?.[axis] ?? 0)),
    };
  });
}
