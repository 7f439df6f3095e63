/** The plate's area and mass. */
import { withPlainColumns } from '../../../engine/intent';
import { plateSections } from '../../../engine/mechanics/plate-sections';
import { netArea } from '../../../geometry/loops';
import { PlateError } from '../../../model/failure';
import type { Model } from '../../../model/types';
import { displayUnit, type Quantity, type UnitSystem } from '../../../model/units';
import type { Surface } from '../../../worker/protocol';
import { withUnit, write } from '../words';

const DIGITS = { exact: 6, sampled: 3 };

/** The mean mass per plan area, from the middle of each triangle. It is NaN where a section has no mass. */
function meanMass(model: Model, { points, triangles, depths, frame }: Surface): number {
  const sections = plateSections(model);
  let [area, mass] = [0, 0];
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = triangles.subarray(first, first + 3);
    const mean = (values: Float32Array, stride: number, offset: number): number =>
      (values[stride * a + offset] + values[stride * b + offset] + values[stride * c + offset]) / 3;
    const along = (vertex: number, axis: number): number => points[2 * vertex + axis] - points[2 * a + axis];
    const share = Math.abs(along(b, 0) * along(c, 1) - along(b, 1) * along(c, 0));
    const [x, y] = frame.centre.map((centre, axis) => centre + frame.size * mean(points, 2, axis));
    const stretch = depths ? Math.hypot(1, mean(depths, 3, 1), mean(depths, 3, 2)) : 1;
    area += share;
    mass += share * stretch * (sections.at(x, y).mass || Number.NaN);
  }
  return mass / area;
}

function massPerArea(model: Model, surface: Surface): { value: number; exact: boolean } {
  const { fields } = plateSections(model);
  if (fields.length === 1 && fields[0].uniform && !surface.depths)
    return { value: fields[0].at(0, 0).mass, exact: true };
  try {
    return { value: meanMass(model, surface), exact: false };
  } catch (error) {
    // A thickness may have no value at a point that the solver never sampled.
    if (error instanceof PlateError) return { value: Number.NaN, exact: false };
    throw error;
  }
}

export function amountRows(model: Model, surface: Surface, system: UnitSystem): string[][] {
  const { outline, holes = [], masses = [] } = model;
  const text = (value: number, quantity: Quantity, digits = DIGITS.exact): string => {
    const unit = displayUnit(quantity, system);
    return withUnit(write(value / unit.size, digits), unit);
  };
  const area = netArea(outline, holes);
  const { value, exact } = massPerArea(withPlainColumns(model), surface);
  const own = exact ? text(value * area, 'mass') : `≈ ${text(value * area, 'mass', DIGITS.sampled)}`;
  const carried = masses.reduce((sum, { mass }) => sum + mass, 0);
  const extra = carried > 0 ? `, and ${text(carried, 'mass')} in point masses` : '';
  return [
    [surface.depths ? 'Area in plan' : 'Area', text(area, 'area') + (holes.length > 0 ? ', without the holes' : '')],
    ['Mass', (value > 0 ? own : 'Not known, for want of a density or a thickness') + extra],
  ];
}
