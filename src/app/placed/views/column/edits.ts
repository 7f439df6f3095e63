/** Columns and their drop panels. */

import { sectionUnder } from '../../../../engine/intent/drops';
import { headSize } from '../../../../engine/intent/storey';
import { columnsOf } from '../../../../engine/post/heads';
import { distance } from '../../../../geometry/plane';
import { toDigits } from '../../../../model/rounding';
import type { ColumnSupport, Drop, Model, Point } from '../../../../model/types';
import { tidy } from '../../../../model/units';
import { loopSize } from '../../../edits/loops';
import { thicknessOf } from '../../../panels/sections/convert';
import type { Editor } from '../../../sketch/tools/editor';
import { roundValue } from '../../create';

export function withHead(column: ColumnSupport, shape: 'round' | 'rectangular'): ColumnSupport {
  const { radius: _radius, size: _size, ...rest } = column;
  const size = headSize(column);
  return shape === 'round' ? { ...rest, radius: Math.min(...size) / 2 } : { ...rest, size: [...size] };
}

/** Like the last column, so that a row of them is sized once. */
export function newColumn(at: Point, editor: Editor, shape?: 'round' | 'rectangular'): ColumnSupport {
  const model = editor.model();
  const width = roundValue(editor, Math.min(...loopSize(model.outline)) / 40, 'length');
  const last = columnsOf(model).at(-1) ?? { type: 'column', at, size: [width, width], axial: 'fixed' };
  return { ...(shape ? withHead(last, shape) : last), at };
}

/** Like the last drop if there is one. Otherwise a third of the way to the next column wide, and half the slab deep. */
export function likelyDrop(model: Model, column: ColumnSupport): Drop {
  const columns = columnsOf(model);
  const last = columns.findLast(({ drop }) => drop)?.drop;
  if (last) return last;
  const spans = columns.map(({ at }) => distance(at, column.at)).filter((span) => span > 0);
  const span = Math.min(...loopSize(model.outline), ...spans);
  const width = toDigits(Math.max(span / 3, 2 * Math.max(...headSize(column))), 2);
  return { size: [width, width], depth: tidy(thicknessOf(sectionUnder(model, column.at), [column.at]) / 2) };
}

/** Gives each column that has none a drop panel. `model` is what `draft` starts as. */
export function addDrops(model: Model, draft: Model): void {
  const first = columnsOf(model).find(({ drop }) => !drop);
  if (!first) return;
  const drop = likelyDrop(model, first);
  for (const column of columnsOf(draft)) column.drop ??= drop;
}

/** Gives every other drop panel the size and the depth of this one. */
export function matchDrops(model: Model, drop: Drop): void {
  for (const column of columnsOf(model)) if (column.drop) column.drop = drop;
}

/** Gives every column the head and the stiffness of this one. Each keeps its drop panel. */
export function matchColumns(model: Model, { drop: _, ...column }: ColumnSupport): void {
  model.supports = model.supports?.map((each) =>
    each.type === 'column' ? { ...column, at: each.at, ...(each.drop && { drop: each.drop }) } : each,
  );
}

export interface ColumnGrid {
  first: Point;
  spacing: Point;
  counts: Point;
}

export function gridPoints({ first, spacing, counts }: ColumnGrid): Point[] {
  return Array.from({ length: counts[0] * counts[1] }, (_, index) => [
    tidy(first[0] + (index % counts[0]) * spacing[0]),
    tidy(first[1] + Math.floor(index / counts[0]) * spacing[1]),
  ]);
}
