/** The errors of the resultants at any points, also in the layers around singular points. */
import type { PointError, Points } from '../../../solution';
import type { Indicators } from '../adaptive/indicators';
import type { HpFields } from '../fields/hp-fields';
import { localErrors, narrowness } from './local-errors';

/** Times an element's local error. A search for an extreme finds just the points where the error is worst. */
const AT_WORST = { moment: 20, shear: 100 };

export function pointErrors(fields: HpFields, { cellOf }: Indicators, solution: number, points: Points): PointError[] {
  const known: PointError[] = [];
  const errorIn = (element: number): PointError => {
    const { moment, force, shear } = localErrors(fields, cellOf[element], element, solution);
    return {
      moment: AT_WORST.moment * moment,
      force: AT_WORST.moment * force,
      shear: AT_WORST.shear * shear * narrowness(fields, element),
    };
  };
  const { start, hits } = fields.locate(points);
  return Array.from({ length: points.length / 2 }, (_, i) => {
    const { element } = hits[start[i]];
    known[element] ??= errorIn(element);
    return known[element];
  });
}
