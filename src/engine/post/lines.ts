/** The lines of a model along which fields kink, jump or end, and so may peak. */

import { Line } from '../../geometry/curves';
import type { Curve } from '../../geometry/domain-types';
import { loopCurves } from '../../geometry/loops';
import type { Model } from '../../model/types';
import { columnsOf, headLoop } from './heads';

export function plateEdges({ outline, holes = [] }: Model): Curve[] {
  return [outline, ...holes].flatMap(loopCurves);
}

/** Borders of regions, faces of columns, walls and line loads. */
export function innerLines(model: Model): Curve[] {
  const { regions = [], supports = [], loads = [] } = model;
  const loops = [...regions.map(({ loop }) => loop), ...columnsOf(model).map(headLoop)];
  const straight = [...supports, ...loads].flatMap((item) =>
    item.type === 'line' ? new Line(item.from, item.to) : [],
  );
  return [...loops.flatMap(loopCurves), ...straight];
}
