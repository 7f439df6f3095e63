import { surfaceField } from '../../../engine/intent/surface';
import { plateSections } from '../../../engine/mechanics/plate-sections';
import { cutAtBorders } from '../../../engine/post/borders';
import { pointAt } from '../../../engine/post/survey';
import { displayMesh } from '../../../geometry/display-mesh';
import { netArea } from '../../../geometry/loops';
import { cross, minus } from '../../../geometry/plane';
import { type AnyModel, isBeam } from '../../../model/beam-types';
import { compileField } from '../../../model/expression';
import type { PlateModel } from '../../../model/types';
import type { Reading } from '../findings';
import { boxOf } from '../reshape/reshape';
import { reading } from './reading';

const MESH_POINTS = [500, 2000];
const LEAST_ERROR = 1e-5;

/** The mean mass over the plan, by the midpoint rule. It is NaN if any part has no density. */
function meanMass(model: PlateModel, resolution: number): number {
  const size = Math.max(...boxOf(model.outline).size);
  const { points, triangles } = cutAtBorders(displayMesh(model.outline, model.holes ?? [], resolution), model, size);
  const [sections, surface] = [plateSections(model), compileField(surfaceField(model) ?? 0)];
  let [mass, area] = [0, 0];
  for (let i = 0; i < triangles.length; i += 3) {
    const corners = [0, 1, 2].map((k) => pointAt(points, triangles[i + k]));
    const [x, y] = [0, 1].map((axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / 3);
    const [u, v] = [minus(corners[1], corners[0]), minus(corners[2], corners[0])];
    const [riseU, riseV] = [1, 2].map((k) => surface(...corners[k]) - surface(...corners[0]));
    const sloping = Math.hypot(cross(u, v), u[1] * riseV - v[1] * riseU, u[0] * riseV - v[0] * riseU);
    mass += (sections.at(x, y).mass || Number.NaN) * sloping;
    area += Math.abs(cross(u, v));
  }
  return mass / area;
}

/** With the point masses. Nothing for a model without a density. */
export function massReadings(model: AnyModel): Reading[] {
  const read = (mass: number, error: number): Reading[] =>
    mass > 0 ? [reading({ result: 'mass', at: 'total' }, mass, error)] : [];
  if (isBeam(model)) return read((model.massPerLength ?? 0) * model.length, 0);
  const area = netArea(model.outline, model.holes);
  const lumped = (model.masses ?? []).reduce((sum, { mass }) => sum + mass, 0);
  const { fields } = plateSections(model);
  if (fields.length === 1 && fields[0].uniform && model.surface === undefined)
    return read((fields[0].at(0, 0).mass || Number.NaN) * area + lumped, 0);
  const [coarse, fine] = MESH_POINTS.map((resolution) => meanMass(model, resolution) * area + lumped);
  return read(fine, Math.max(Math.abs(coarse / fine - 1), LEAST_ERROR));
}
