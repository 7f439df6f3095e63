/** What each column, wall and point support carries, over one loading or several. */
import { between } from '../../../engine/post/plan';
import type { LoadingResult, SupportResult } from '../../../engine/result';
import type { Model, Point } from '../../../model/types';
import { displayUnit, type Unit, type UnitSystem } from '../../../model/units';
import { ITEM_NAMES, typeOf } from '../../placed/items';
import type { ReactionKind } from './rows';

export interface Bound {
  value: number;
  /** The loading that gives it. */
  from: string;
}

export interface Range {
  max: Bound;
  min: Bound;
}

export interface SupportRow {
  index: number;
  name: string;
  at: Point;
  force: Range;
  /** Along x and along y; none where the support does not resist rotation. */
  moments: Range[];
}

/** A moment is a force times the length that suits it: N·m rather than N·mm, which runs to millions. */
export function totalUnit(kind: ReactionKind, system: UnitSystem): Unit {
  const force = displayUnit('force', system);
  if (kind === 'force') return force;
  const arm = displayUnit('length', system === 'us' ? 'us' : 'si');
  return { symbol: `${force.symbol}·${arm.symbol}`, size: force.size * arm.size };
}

/** `values` has one for each loading. */
export function rangeOf(loadings: LoadingResult[], values: number[]): Range {
  const bound = (value: number): Bound => ({ value, from: loadings[values.indexOf(value)]?.name ?? '' });
  return { max: bound(Math.max(...values)), min: bound(Math.min(...values)) };
}

export function largestIn(ranges: Range[]): number {
  return ranges.reduce((most, { max, min }) => Math.max(most, max.value, -min.value), 0);
}

/** Where symmetry leaves the columns' moments as round-off, that must not pass for their scale. */
export function leastMomentScale(rows: SupportRow[], plateSize: number): number {
  return 0.01 * plateSize * largestIn(rows.map(({ force }) => force));
}

export function supportRows({ supports = [] }: Model, loadings: LoadingResult[]): SupportRow[] {
  if (loadings.some((loading) => loading.supports.length !== supports.length)) return [];
  return supports.map((support, index) => {
    const range = (of: (result: SupportResult) => number): Range =>
      rangeOf(
        loadings,
        loadings.map((loading) => of(loading.supports[index])),
      );
    const axes = support.type === 'column' && support.bending ? [0, 1] : [];
    return {
      index,
      name: `${ITEM_NAMES[typeOf('support', support)]} ${index + 1}`,
      at: support.type === 'line' ? between(support.from, support.to, 0.5) : support.at,
      force: range(({ force }) => force),
      moments: axes.map((axis) => range(({ moments }) => moments?.[axis] ?? 0)),
    };
  });
}
