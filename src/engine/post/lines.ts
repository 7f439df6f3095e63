/** The lines of a model along which fields kink, jump or end, and so may peak. */

import { Line } from '../../geometry/curves';
import type { Curve } from '../../geometry/domain-types';
import { loopCurves } from '../../geometry/loops';
import type { Model } from '../../model/types';
import { loadTerms, termsOf } from '../problem/terms/table';

export function plateEdges({ outline, holes = [] }: Model): Curve[] {
  return [outline, ...holes].flatMap(loopCurves);
}

/** Borders of regions, faces of columns, walls and line loads. */
export function innerLines(model: Model): Curve[] {
  const terms = termsOf(model, loadTerms({ loads: model.loads }));
  const loops = terms.flatMap(({ area }) => (area && area.kind !== 'patch' ? area.loop : []));
  return [...loops.flatMap(loopCurves), ...terms.flatMap(({ line }) => (line ? new Line(line.from, line.to) : []))];
}
