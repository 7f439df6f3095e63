/** Moving least-squares shape functions and their full derivatives, the weight's included (Liew, Huang and Reddy 2004). */
import type { Point } from '../../../model/types';
import { dot } from '../../../numerics/vectors';
import { termCount, termIndex, termPowers } from '../common/polynomial';

/** The radius of influence, in widths of the Gaussian weight. */
const WIDTHS = 4;
const WEIGHT_AT_RADIUS = Math.exp(-WIDTHS * WIDTHS);
/** A pivot of the moment matrix below this share of its diagonal entry is round-off. */
const SINGULAR = 1e-12;
/** Below this share, as near an edge, a second pass removes the round-off of the first. */
const POORLY_CONDITIONED = 1e-2;
const FACTORIALS = [1, 1, 2, 6, 24];

export interface Stencil {
  /** The nodes within the radius. */
  neighbours: number[];
  /** At `termIndex(i, j)`: the derivative of each neighbour's shape function, i times by x and j times by y. */
  weights: Float64Array[];
}

/** Null where the neighbours are too few, or too nearly in line, to fix a polynomial. */
export type ShapeFunctions = (at: Point, derivatives: number) => Stencil | null;

/** In place, in the lower triangle. Returns the least pivot against its diagonal entry, or 0 if the matrix is singular. */
function factorise(matrix: Float64Array, size: number): number {
  let least = 1;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = matrix[i * size + j];
      for (let k = 0; k < j; k++) sum -= matrix[i * size + k] * matrix[j * size + k];
      if (i === j) least = Math.min(least, sum / matrix[i * size + i]);
      if (!(least > SINGULAR)) return 0;
      matrix[i * size + j] = i === j ? Math.sqrt(sum) : sum / matrix[j * size + j];
    }
  }
  return least;
}

function substitute(factor: Float64Array, vector: Float64Array): void {
  const size = vector.length;
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < i; k++) vector[i] -= factor[i * size + k] * vector[k];
    vector[i] /= factor[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    vector[i] /= factor[i * size + i];
    for (let k = 0; k < i; k++) vector[k] -= factor[i * size + k] * vector[i];
  }
}

/** The first `count` entries of Σ factor · vector. */
function combine(sum: Float64Array, count: number, factors: Float64Array, vectors: Float64Array[]): void {
  sum.fill(0, 0, count);
  for (let k = 0; k < factors.length; k++) {
    const factor = factors[k];
    const vector = vectors[k];
    for (let n = 0; n < count; n++) sum[n] += factor * vector[n];
  }
}

/** sum += a · b · c, entry by entry. */
function addProducts(sum: Float64Array, a: Float64Array, b: Float64Array, c: Float64Array): void {
  for (let n = 0; n < sum.length; n++) sum[n] += a[n] * b[n] * c[n];
}

/** The Taylor coefficients of exp(−(offset − s)²) in s, by Hermite's recurrence, for each offset. */
function gaussianSeries(offsets: number[], highest: number): Float64Array[] {
  const series = Array.from({ length: highest + 1 }, () => new Float64Array(offsets.length));
  offsets.forEach((offset, n) => {
    series[0][n] = Math.exp(-offset * offset);
    for (let k = 1; k <= highest; k++)
      series[k][n] = (2 * (offset * series[k - 1][n] - (k > 1 ? series[k - 2][n] : 0))) / k;
  });
  return series;
}

/**
 * The basis is centred on the point and scaled by the weight's width. Derivatives are carried as Taylor coefficients,
 * which turns Leibniz's rule into a plain convolution.
 */
export function shapeFunctions(nodes: Point[], order: number, radius: number): ShapeFunctions {
  const width = radius / WIDTHS;
  const size = termCount(order);
  const powers = termPowers(order);
  const momentOf = Int32Array.from(powers.flatMap(([i, j]) => powers.map(([k, l]) => termIndex(i + k, j + l))));
  const basis = powers.map(() => new Float64Array(nodes.length));
  const moments = new Float64Array(termCount(2 * order));
  const monomials = new Float64Array(moments.length);
  const factor = new Float64Array(size * size);
  const gamma = new Float64Array(size);
  const polynomial = new Float64Array(nodes.length);

  /** Fills `basis` and `factor`, and returns what `factorise` does. */
  const prepare = (xs: number[], ys: number[], weight: Float64Array): number => {
    moments.fill(0);
    monomials[0] = 1;
    for (let n = 0; n < xs.length; n++) {
      for (let degree = 1, k = 1; degree <= 2 * order; degree++, k++) {
        for (let j = 0; j < degree; j++, k++) monomials[k] = monomials[k - degree] * xs[n];
        monomials[k] = monomials[k - degree - 1] * ys[n];
      }
      for (let k = 0; k < moments.length; k++) moments[k] += weight[n] * monomials[k];
      for (let k = 0; k < size; k++) basis[k][n] = monomials[k];
    }
    for (let k = 0; k < factor.length; k++) factor[k] = moments[momentOf[k]];
    return factorise(factor, size);
  };

  /** Adds weight × polynomial to `shape`, so that it reproduces the basis, and that polynomial to `fitted`. */
  const reproduce = (term: number, weight: Float64Array, shape: Float64Array, fitted: Float64Array): void => {
    const count = shape.length;
    for (let k = 0; k < size; k++) gamma[k] = Number(k === term) - dot(shape, basis[k]);
    substitute(factor, gamma);
    combine(polynomial, count, gamma, basis);
    for (let n = 0; n < count; n++) {
      fitted[n] += polynomial[n];
      shape[n] += weight[n] * polynomial[n];
    }
  };

  return ([x, y], derivatives) => {
    const [neighbours, xs, ys]: number[][] = [[], [], []];
    for (let n = 0; n < nodes.length; n++) {
      const dx = (nodes[n][0] - x) / width;
      const dy = (nodes[n][1] - y) / width;
      // The weight's slope jumps at the radius, so rounding must not decide on a node that lies just there.
      if (dx * dx + dy * dy > WIDTHS * WIDTHS * (1 + 1e-9)) continue;
      neighbours.push(n);
      xs.push(dx);
      ys.push(dy);
    }
    const [alongX, alongY] = [xs, ys].map((offsets) => gaussianSeries(offsets, derivatives));
    const weight = alongX[0].map((value, n) => Math.max(value * alongY[0][n] - WEIGHT_AT_RADIUS, 0));
    const pivot = neighbours.length < size ? 0 : prepare(xs, ys, weight);
    if (pivot === 0) return null;

    const fits: Float64Array[] = [];
    const weights = powers.slice(0, termCount(derivatives)).map(([i, j], term) => {
      const shape = new Float64Array(neighbours.length);
      for (let a = 0; a <= i; a++)
        for (let b = a === 0 ? 1 : 0; b <= j; b++)
          addProducts(shape, alongX[a], alongY[b], fits[termIndex(i - a, j - b)]);
      fits.push(new Float64Array(shape.length));
      reproduce(term, weight, shape, fits[term]);
      if (pivot < POORLY_CONDITIONED) reproduce(term, weight, shape, fits[term]);
      const scale = (FACTORIALS[i] * FACTORIALS[j]) / width ** (i + j);
      for (let n = 0; n < shape.length; n++) shape[n] *= scale;
      return shape;
    });
    return { neighbours, weights };
  };
}
