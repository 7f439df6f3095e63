/** Whether a grid has enough points for the shapes that were computed on it. */
import { GRIDS } from '../grids';
import type { TensorGrid } from '../tensor-grid';
import type { Weights } from '../weights';

/** Against the largest deflection: a smaller ripple is no half-wave. */
const RIPPLE = 0.05;

/** Against the largest Chebyshev coefficient: the last sixth of them is smaller in a shape that the grid can follow. */
const TAIL = 0.06;

const EDGES = ['first', 'second'];

/** Whether the values along a grid line, scaled to a peak of 1, are good to about 1%. */
function follows({ nodes, interpolate }: Weights, line: Float64Array): boolean {
  const signs = line.filter((value) => Math.abs(value) > RIPPLE).map(Math.sign);
  const halfWaves = signs.filter((sign, k) => sign !== signs[k - 1]).length;
  // A spurious mode can have few half-waves, all crowded where the nodes are furthest apart.
  const degree = nodes.length - 1;
  const samples = GRIDS.chebyshev(nodes.length).map((x) =>
    interpolate(x).reduce((sum, share, j) => sum + share * line[j], 0),
  );
  const sizes = nodes.map((_, n) =>
    Math.abs(samples.reduce((sum, value, i) => sum + value * Math.cos((Math.PI * n * i) / degree), 0)),
  );
  const tail = Math.hypot(...sizes.slice(-Math.ceil(nodes.length / 6), -1), sizes[degree] / 2);
  return nodes.length >= 2 * halfWaves + 5 && tail <= TAIL * Math.max(...sizes);
}

/** A warning on the first of the nodal deflections that the grid cannot follow. `name` is given its number. */
export function checkResolution(grid: TensorGrid, shapes: Float64Array[], name: (k: number) => string): string[] {
  const across = grid[1].nodes.length;
  for (const [k, shape] of shapes.entries()) {
    const peak = shape.reduce((best, value, i) => (Math.abs(value) > Math.abs(shape[best]) ? i : best), 0);
    const w = shape.map((value) => value / (shape[peak] || 1));
    const start = peak - (peak % across);
    const lines = [w.filter((_, i) => i % across === peak % across), w.subarray(start, start + across)];
    const short = lines.findIndex((line, direction) => !follows(grid[direction], line));
    if (short >= 0)
      return [
        `${name(k + 1)} may be far off: ${lines[short].length} points along the ${EDGES[short]} edge are too few for its shape. Use more.`,
      ];
  }
  return [];
}

/** Tension and a stiff foundation confine bending to a strip along each edge, of the given width in each direction. */
export function checkEdgeLayers(firstPoint: number[], widths: number[]): string[] {
  return widths.some((width, direction) => firstPoint[direction] > 1.5 * width)
    ? [
        'The plate bends in a strip along its edges that is too narrow for this grid, so the result may be far off. Use more points.',
      ]
    : [];
}
