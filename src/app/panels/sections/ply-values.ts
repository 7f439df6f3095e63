import type { PlyLevel } from '../../../engine/post/plies';
import { supported } from '../../../engine/tables/plies';
import { formatResult } from '../../../model/format';
import type { Unit } from '../../../model/units';

export function formatStress(level: PlyLevel, component: number, unit: Unit): string {
  const value = supported(level, component);
  return formatResult(value, value === 0 ? 0 : level.margin[component] / Math.abs(value), unit);
}
