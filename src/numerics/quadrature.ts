/** Gauss rules on [0, 1], and on the triangle by collapsing a square (Karniadakis and Sherwin 2005, chapter 4). */
import { memoise } from './memoise';

export interface LineRule {
  points: Float64Array;
  weights: Float64Array;
}

/** On the triangle ξ, η ≥ 0, ξ + η ≤ 1, so the weights sum to ½. */
export interface TriangleRule {
  xi: Float64Array;
  eta: Float64Array;
  weights: Float64Array;
}

/** P_n and P_{n−1} at x. */
function legendrePair(n: number, x: number): [number, number] {
  let [current, previous] = [1, 0];
  for (let k = 1; k <= n; k++) [current, previous] = [((2 * k - 1) * x * current - (k - 1) * previous) / k, current];
  return [current, previous];
}

function newton(guess: number, step: (x: number) => number): number {
  let x = guess;
  for (let iteration = 0; iteration < 50; iteration++) {
    const change = step(x);
    x -= change;
    if (Math.abs(change) < 1e-15) break;
  }
  return x;
}

/** Exact to degree 2 · count − 1. */
export const gaussLegendre = memoise((count: number): LineRule => {
  const slope = (x: number): number => {
    const [current, previous] = legendrePair(count, x);
    return (count * (previous - x * current)) / (1 - x * x);
  };
  const roots = Float64Array.from({ length: count }, (_, i) =>
    newton(-Math.cos((Math.PI * (i + 0.75)) / (count + 0.5)), (x) => legendrePair(count, x)[0] / slope(x)),
  );
  return { points: roots.map((x) => (1 + x) / 2), weights: roots.map((x) => 1 / ((1 - x * x) * slope(x) ** 2)) };
});

/** Includes both ends; exact to degree 2 · count − 3. */
export const gaussLobatto = memoise((count: number): LineRule => {
  const n = count - 1;
  const roots = Float64Array.from({ length: count }, (_, i) =>
    newton(-Math.cos((Math.PI * i) / n), (x) => {
      const [current, previous] = legendrePair(n, x);
      return (x * current - previous) / (count * current);
    }),
  );
  return {
    points: roots.map((x) => (1 + x) / 2),
    weights: roots.map((x) => 1 / (n * count * legendrePair(n, x)[0] ** 2)),
  };
});

/** count² points, exact to degree 2 · count − 2. */
export const collapsedGauss = memoise((count: number): TriangleRule => {
  const { points, weights } = gaussLegendre(count);
  const fill = (value: (across: number, up: number) => number): Float64Array =>
    Float64Array.from({ length: count * count }, (_, q) => value(q % count, Math.floor(q / count)));
  return {
    xi: fill((i, j) => points[i] * (1 - points[j])),
    eta: fill((_, j) => points[j]),
    weights: fill((i, j) => weights[i] * weights[j] * (1 - points[j])),
  };
});
