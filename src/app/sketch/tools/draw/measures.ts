/** The texts of live dimensions. */

import { Arc } from '../../../../geometry/curves';
import type { Curve } from '../../../../geometry/domain-types';
import { distance, norm } from '../../../../geometry/plane';
import { formatNumber, formatQuantity } from '../../../../model/format';
import { toDecimals } from '../../../../model/rounding';
import type { Point } from '../../../../model/types';
import type { UnitSystem } from '../../../../model/units';
import { displayUnit } from '../../../../model/units';
import { bearing } from '../../snap-guides';
import type { Measure } from '../tool';

export function lengthText(length: number, units: UnitSystem): string {
  return formatQuantity(length, displayUnit('length', units), 5);
}

export function arcRadius(curve: Curve): number | undefined {
  return curve instanceof Arc ? norm(curve.heading) / Math.abs(curve.sweep) : undefined;
}

export function chordMeasures(from: Point, to: Point, units: UnitSystem): Measure[] {
  if (distance(from, to) === 0) return [];
  const degrees = toDecimals(bearing(from, to), 1);
  return [{ at: to, text: `${lengthText(distance(from, to), units)}  ·  ${formatNumber(degrees)}°` }];
}
