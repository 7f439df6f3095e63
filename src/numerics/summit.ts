/** Searches for the highest point of a function, by its values alone. */

const MOST_MOVES = 400;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function that rises and then falls between two places is highest, by golden section. Each step gains 38 %. */
export function summitOf(height: (x: number) => number, from: number, to: number, steps: number): number {
  let [low, high] = [from, to];
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [height(left), height(right)];
  for (let step = 0; step < steps; step++) {
    if (atLeft < atRight) {
      [low, left, atLeft] = [left, right, atRight];
      right = low + GOLDEN * (high - low);
      atRight = height(right);
    } else {
      [high, right, atRight] = [right, left, atLeft];
      left = high - GOLDEN * (high - low);
      atLeft = height(left);
    }
  }
  return atLeft < atRight ? right : left;
}

/**
 * Compass search: goes to the highest of the places `around` it, and halves its step
 * whenever none is higher.
 */
export function climb<Place>(
  height: (place: Place) => number,
  start: Place,
  around: (place: Place, step: number) => Place[],
  [firstStep, lastStep]: [number, number],
): Place {
  let [best, highest] = [start, height(start)];
  for (let step = firstStep, moves = 0; step > lastStep && moves < MOST_MOVES; moves++) {
    const from = best;
    for (const place of around(from, step)) {
      const own = height(place);
      if (own > highest) [best, highest] = [place, own];
    }
    if (best === from) step /= 2;
  }
  return best;
}
