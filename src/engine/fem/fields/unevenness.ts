/**
 * Quadrature misses a part of the compliance 1/D where the section changes fast, however smooth the moments are. The
 * highest modes of 1/D show how much.
 */
import { part, read, stored } from '../../../numerics/block';
import { multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { ElementView } from '../element/view';
import { squaresByDegree } from './peak';

/** The quadrature is exact for two degrees more than the modes have. Empirical. */
const UNSEEN = 0.1;

/** For each degree from the highest down, the share of an element's energy that is in doubt. None if its section is even. */
export function unevenShares({
  sites,
  reference: { degree, points, weightedModes },
}: ElementView): Float64Array | null {
  const [{ section: first }] = sites;
  if (sites.every(({ section }) => section === first)) return null;
  const samples = sites.map(({ section }, q) => (Math.sqrt(points.weights[q]) * first.D[0]) / section.D[0]);
  const modes = heap.scope(() =>
    read(multiplyTransposedLeft(part(weightedModes, 0, 0, sites.length), stored(samples))),
  );
  const squares = squaresByDegree(degree, modes);
  const whole = squares.reduce((sum, own) => sum + own);
  return squares.reverse().map((own) => (UNSEEN * own) / whole);
}
