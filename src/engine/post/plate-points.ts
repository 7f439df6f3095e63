import { displayMesh } from '../../geometry/display-mesh';
import { curveLength, netArea } from '../../geometry/loops';
import type { Model } from '../../model/types';
import type { Points } from '../solution';
import { plateEdges } from './lines';
import { planOf } from './plan';

/** The area that a point of a triangular lattice stands for, in squares of the spacing. */
const CELL = Math.sqrt(3) / 2;

/** Points over the plate and along its edges, about `resolution` of them across its larger extent. */
export function platePoints(model: Model, resolution: number): Points {
  const { outline, holes = [] } = model;
  const spacing = planOf(model).size / resolution;
  const perimeter = plateEdges(model).reduce((sum, edge) => sum + curveLength(edge), 0);
  const count = netArea(outline, holes) / (CELL * spacing ** 2) + perimeter / (2 * spacing);
  return displayMesh(outline, holes, count).points;
}
