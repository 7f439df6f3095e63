/** The Illinois variant of false position (Dowell and Jarratt, 1971), with a bisection whenever it stalls. */

/** A zero of `value` between `low` and `high`, where it has opposite signs. */
export function findRoot(value: (t: number) => number, low: number, high: number): number {
  let [far, near] = [low, high];
  let [farValue, nearValue] = [value(far), value(near)];
  if (farValue === 0) return far;
  const resolution = 1e-15 * (Math.abs(low) + Math.abs(high));
  for (let step = 1; step <= 200 && nearValue !== 0 && Math.abs(near - far) > resolution; step++) {
    const secant = near - (nearValue * (near - far)) / (nearValue - farValue);
    if (secant === near) break;
    const next = step % 6 === 0 || !((secant - near) * (secant - far) < 0) ? (near + far) / 2 : secant;
    const nextValue = value(next);
    if (nextValue > 0 === nearValue > 0) farValue /= 2;
    else {
      far = near;
      farValue = nearValue;
    }
    near = next;
    nearValue = nextValue;
  }
  return near;
}
