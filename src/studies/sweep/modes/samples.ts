import { displayMesh } from '../../../geometry/display-mesh';
import type { PlateModel, Point } from '../../../model/types';

/** Enough for some twenty half-waves across the plate. Many holes would give far more than are wanted. */
const SAMPLES = { wanted: 900, most: 1800 };

/** Where the modes of a plate are compared, before the points are carried to each of its changed shapes. */
export function samplePoints({ outline, holes = [] }: PlateModel): Point[] {
  const { points } = displayMesh(outline, holes, SAMPLES.wanted);
  const stride = 2 * Math.ceil(points.length / 2 / SAMPLES.most);
  return Array.from({ length: Math.floor(points.length / stride) }, (_, i) => [
    points[i * stride],
    points[i * stride + 1],
  ]);
}
