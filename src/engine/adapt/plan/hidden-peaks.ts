/** Finds the peaks of a field that fall between the samples of a grid, by branch and bound. */
import type { Bounds, Interval } from '../../../model/expression-bounds';
import type { Point } from '../../../model/types';

export interface Square {
  at: Point;
  size: number;
}

/** A square of the grid, with the values that the samples around it allow for. */
export interface GridSquare extends Square {
  expected: Interval;
}

/** A peak under this share of the field's largest value is left to the quadrature. */
const SLIGHT = 1e-3;

/** What bounds overstate halves with the square, while a true peak keeps more than this share of its height. */
const LASTING = 0.7;

/** Bounds that fall faster are still followed while they are this share of the largest value. */
const NOTABLE = 0.1;

/** A peak is found once a sample reaches this share of its bound. */
const REACHED = 0.8;

/** A square fits a peak if the middles of its quarters reach this share of it, on average. */
const FILLED = 0.75;

const MOST_HALVINGS = 24;
const MOST_SQUARES = 50_000;

function quarters({ at: [x, y], size }: Square): Square[] {
  return [-1, 1].flatMap((i) =>
    [-1, 1].map((j): Square => ({ at: [x + (i * size) / 4, y + (j * size) / 4], size: size / 2 })),
  );
}

/**
 * Squares about as wide as the peaks that they lie on. `value` is NaN where the field has none, and `sampled` is the
 * largest magnitude on the grid.
 */
export function findHiddenPeaks(
  grid: Iterable<GridSquare>,
  value: (at: Point) => number,
  bounds: Bounds,
  sampled: number,
): Square[] {
  const beyond = ([low, high]: Interval, [least, most]: Interval): number => Math.max(high - most, least - low);
  const excessOf = ({ at: [x, y], size }: Square, expected: Interval): number =>
    beyond(bounds([x - size / 2, x + size / 2], [y - size / 2, y + size / 2]), expected);
  const peaks: Square[] = [];
  let [largest, visited] = [sampled, 0];

  // A sample may hit a peak by luck, in a square that is far wider.
  const fitted = (square: Square, height: number, expected: Interval): Square => {
    const heights = quarters(square).map(({ at }) => Math.max(0, beyond([value(at), value(at)], expected)));
    const low = heights.reduce((a, b) => a + b) / 4 < FILLED * height;
    return low ? fitted({ at: square.at, size: square.size / 2 }, height, expected) : square;
  };

  const descend = (square: Square, excess: number, expected: Interval, level: number): void => {
    if (!(excess > SLIGHT * largest) || level > MOST_HALVINGS || visited++ > MOST_SQUARES) return;
    const own = value(square.at);
    if (beyond([own, own], expected) > REACHED * excess) {
      largest = Math.max(largest, Math.abs(own));
      peaks.push(fitted(square, excess, expected));
      return;
    }
    const parts = quarters(square);
    const excesses = parts.map((part) => excessOf(part, expected));
    const highest = Math.max(...excesses);
    if (highest < LASTING * excess && highest < NOTABLE * largest) return;
    parts.forEach((part, k) => {
      if (excesses[k] >= LASTING * highest) descend(part, excesses[k], expected, level + 1);
    });
  };

  const suspects: { square: GridSquare; excess: number }[] = [];
  for (const square of grid) {
    const excess = excessOf(square, square.expected);
    if (excess > SLIGHT * largest) suspects.push({ square, excess });
  }
  // The highest go first, which rules out their own flanks. A pole has no height, and must not use up the search.
  const rank = (excess: number): number => (excess < Infinity ? excess : 0);
  for (const { square, excess } of suspects.sort((a, b) => rank(b.excess) - rank(a.excess)))
    descend(square, excess, square.expected, 0);
  return peaks;
}
