/** The nodes of one direction, from 0 to 1. */
import { PlateError } from '../../../model/failure';
import { gaussLegendre } from '../../../numerics/quadrature';
import type { OptionValues } from '../../method';

export const GRIDS: Record<string, (count: number) => number[]> = {
  chebyshev: (count) => Array.from({ length: count }, (_, i) => Math.sin((Math.PI * i) / (2 * (count - 1))) ** 2),
  uniform: (count) => Array.from({ length: count }, (_, i) => i / (count - 1)),
  legendre: (count) => [0, ...gaussLegendre(count - 2).points, 1],
};

const FEWEST_POINTS = 5;

/** From the options `grid` and `points`. Direction 0 runs along the outline's first edge. `fewer` drops named points. */
export function gridNodes({ grid, points }: OptionValues, direction: 0 | 1 = 0, fewer = 0): number[] {
  if (!Array.isArray(grid))
    return GRIDS[grid as string]((Array.isArray(points) ? points[direction] : (points as number)) - fewer);
  const rising = grid.every((x, i) => i === 0 || x > grid[i - 1]);
  if (rising && grid[0] === 0 && grid.at(-1) === 1 && grid.length >= FEWEST_POINTS - fewer) return grid;
  throw new PlateError(
    'invalid-model',
    `method.grid must rise from 0 to 1 in at least ${FEWEST_POINTS - fewer} numbers.`,
    { path: 'method.grid' },
  );
}
