/** The bounding square, and where the collocation points lie. */
import { chordLength, unitTangent } from '../../../geometry/curves';
import type { Frame } from '../../../geometry/domain-types';
import { flattenLoop, loopBounds, loopCurves } from '../../../geometry/loops';
import { boxAround } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import { plateSize } from '../../post/probes';
import type { EdgePoint } from '../common/edge-operators';
import { chebyshevNodes } from '../common/fitted/chebyshev';
import { intoAxes, joints, outOfAxes, SMOOTH, type UnitEdge, type UnitPlate } from '../common/fitted/plate';

const LENGTH_STEPS = 256;

/** Along the model's axes, unless all the straight edges are askew: then along the longest, so turning changes little. */
export function boundingSquare(model: Model): { frame: Frame; axis: Point } {
  const lines = loopCurves(model.outline).filter(({ straight }) => straight);
  const directions = lines.sort((a, b) => chordLength(b) - chordLength(a)).map((line) => unitTangent(line, 0));
  const size = plateSize(model);
  if (lines.length === 0 || directions.some(([x, y]) => Math.abs(x * y) < 1e-9)) {
    const { min, max } = loopBounds(model.outline);
    return { frame: { centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2], size }, axis: [1, 0] };
  }
  const [axis] = directions;
  const { left, right, bottom, top } = boxAround(
    flattenLoop(model.outline, 1e-5 * size).map((at) => intoAxes(axis, at)),
  );
  const centre = outOfAxes(axis, [(left + right) / 2, (bottom + top) / 2]);
  return { frame: { centre, size: Math.max(right - left, top - bottom) }, axis };
}

/** From a share of the edge's length to its parameter. */
function byLength({ sample }: UnitEdge): (share: number) => number {
  const lengths = [0];
  for (let k = 0; k < LENGTH_STEPS; k++) lengths.push(lengths[k] + sample((k + 0.5) / LENGTH_STEPS).speed);
  return (share) => {
    const length = share * lengths[LENGTH_STEPS];
    const k = lengths.findIndex((reached) => reached > length) - 1;
    return (k + (length - lengths[k]) / (lengths[k + 1] - lengths[k])) / LENGTH_STEPS;
  };
}

/** The Gauss–Chebyshev points of each edge, or even steps around a closed smooth one. */
export function collocationPoints(plate: UnitPlate, counts: number[]): EdgePoint[][] {
  const closed = plate.edges.length === 1 && Math.abs(joints(plate)[0].angle) <= SMOOTH;
  return plate.edges.map((edge, k) => {
    if (closed) return Array.from({ length: counts[k] }, (_, j) => edge.sample(j / counts[k]));
    const parameter = edge.curve.straight ? (share: number): number => share : byLength(edge);
    return chebyshevNodes(counts[k]).map((x) => edge.sample(parameter((1 - x) / 2)));
  });
}
