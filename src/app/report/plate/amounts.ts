/** The plate's area and mass. */

import { massOf } from '../../../engine/post/mass';
import { netArea } from '../../../geometry/loops';
import { withUnit } from '../../../model/format';
import type { Model } from '../../../model/types';
import { type Dimension, displayUnit, type UnitSystem } from '../../../model/units';
import { write } from '../words';

const DIGITS = { exact: 6, rough: 3 };

export function amountRows(model: Model, system: UnitSystem): string[][] {
  const { outline, holes = [], masses = [], surface } = model;
  const text = (value: number, quantity: Dimension, digits = DIGITS.exact): string => {
    const unit = displayUnit(quantity, system);
    return withUnit(write(value / unit.size, digits), unit);
  };
  const mass = massOf({ ...model, masses: [] });
  const rough = mass && mass.error > 10 ** -DIGITS.exact;
  const own = mass && (rough ? `≈ ${text(mass.value, 'mass', DIGITS.rough)}` : text(mass.value, 'mass'));
  const carried = masses.reduce((sum, { mass }) => sum + mass, 0);
  const extra = carried > 0 ? `, and ${text(carried, 'mass')} in point masses` : '';
  const area = text(netArea(outline, holes), 'area') + (holes.length > 0 ? ', without the holes' : '');
  return [
    [surface === undefined ? 'Area' : 'Area in plan', area],
    ['Mass', (own ?? 'Not known, for want of a density or a thickness') + extra],
  ];
}
