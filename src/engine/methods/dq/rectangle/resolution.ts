/** Whether a grid has enough points for the shapes that were computed on it. */
import type { TensorGrid } from '../tensor-grid';

/** Against the largest deflection: a smaller ripple is no half-wave. */
const RIPPLE = 0.05;

/** Enough for about 1%. */
const pointsFor = (halfWaves: number): number => 2 * halfWaves + 5;

/** Along each of the two grid lines through the largest deflection. */
function halfWaves(w: Float64Array, across: number): number[] {
  const peak = w.reduce((best, value, k) => (Math.abs(value) > Math.abs(w[best]) ? k : best), 0);
  const start = peak - (peak % across);
  return [w.filter((_, k) => k % across === peak % across), w.subarray(start, start + across)].map((line) => {
    const signs = line.filter((value) => Math.abs(value) > RIPPLE * Math.abs(w[peak])).map(Math.sign);
    return signs.filter((sign, k) => sign !== signs[k - 1]).length;
  });
}

/** A warning on the first of the nodal deflections that has too many half-waves. `name` is given its number. */
export function checkResolution(grid: TensorGrid, shapes: Float64Array[], name: (k: number) => string): string[] {
  const counts = grid.map(({ nodes }) => nodes.length);
  for (const [k, w] of shapes.entries()) {
    const waves = halfWaves(w, counts[1]);
    const short = waves.findIndex((count, direction) => pointsFor(count) > counts[direction]);
    if (short >= 0)
      return [
        `${name(k + 1)} may be far off: ${counts[short]} points along the ${short ? 'second' : 'first'} edge are too few for its shape. Use at least ${pointsFor(waves[short])}.`,
      ];
  }
  return [];
}
