/** Moving least-squares shape functions and their full derivatives, the weight's included (Liew, Huang and Reddy 2004). */
import type { Point } from '../../../model/types';
import { termCount, termIndex, termPowers } from '../common/polynomial';

/** The radius of influence, in widths of the Gaussian weight. */
const WIDTHS = 4;
const WEIGHT_AT_RADIUS = Math.exp(-WIDTHS * WIDTHS);
/** A pivot of the moment matrix below this share of its diagonal entry is round-off. */
const SINGULAR = 1e-12;
const FACTORIALS = [1, 1, 2, 6, 24];

export interface Stencil {
  /** The nodes within the radius. */
  neighbours: number[];
  /** At `termIndex(i, j)`: the derivative of each neighbour's shape function, i times by x and j times by y. */
  weights: Float64Array[];
}

/** Null where the neighbours are too few, or too nearly in line, to fix a polynomial. */
export type ShapeFunctions = (at: Point, derivatives: number) => Stencil | null;

/** In place, in the lower triangle. Returns false if the matrix is singular to working precision. */
function factorise(matrix: Float64Array, size: number): boolean {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = matrix[i * size + j];
      for (let k = 0; k < j; k++) sum -= matrix[i * size + k] * matrix[j * size + k];
      if (i === j && !(sum > SINGULAR * matrix[i * size + i])) return false;
      matrix[i * size + j] = i === j ? Math.sqrt(sum) : sum / matrix[j * size + j];
    }
  }
  return true;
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
  const basis = new Float64Array(nodes.length * size);
  const moments = new Float64Array(termCount(2 * order));
  const monomials = new Float64Array(moments.length);
  const factor = new Float64Array(size * size);
  const gamma = new Float64Array(size);

  /** Fills `basis` and `factor`. */
  const prepare = (xs: number[], ys: number[], weight: Float64Array): boolean => {
    moments.fill(0);
    monomials[0] = 1;
    for (let n = 0; n < xs.length; n++) {
      for (let degree = 1, k = 1; degree <= 2 * order; degree++, k++) {
        for (let j = 0; j < degree; j++, k++) monomials[k] = monomials[k - degree] * xs[n];
        monomials[k] = monomials[k - degree - 1] * ys[n];
      }
      for (let k = 0; k < moments.length; k++) moments[k] += weight[n] * monomials[k];
      for (let k = 0; k < size; k++) basis[n * size + k] = monomials[k];
    }
    for (let k = 0; k < factor.length; k++) factor[k] = moments[momentOf[k]];
    return factorise(factor, size);
  };

  /** Adds weight × polynomial to `shape`, so that it reproduces the basis, and that polynomial to `fitted`. */
  const reproduce = (term: number, weight: Float64Array, shape: Float64Array, fitted: Float64Array): void => {
    gamma.fill(0)[term] = 1;
    for (let n = 0; n < shape.length; n++) for (let k = 0; k < size; k++) gamma[k] -= shape[n] * basis[n * size + k];
    substitute(factor, gamma);
    for (let n = 0; n < shape.length; n++) {
      let value = 0;
      for (let k = 0; k < size; k++) value += gamma[k] * basis[n * size + k];
      fitted[n] += value;
      shape[n] += weight[n] * value;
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
    if (neighbours.length < size || !prepare(xs, ys, weight)) return null;

    const fits: Float64Array[] = [];
    const weights = powers.slice(0, termCount(derivatives)).map(([i, j], term) => {
      const shape = new Float64Array(neighbours.length);
      for (let a = 0; a <= i; a++) {
        for (let b = a === 0 ? 1 : 0; b <= j; b++) {
          const lower = fits[termIndex(i - a, j - b)];
          for (let n = 0; n < shape.length; n++) shape[n] += alongX[a][n] * alongY[b][n] * lower[n];
        }
      }
      fits.push(new Float64Array(shape.length));
      // The second pass removes the round-off of the moment matrix, which is poorly conditioned near corners.
      for (let pass = 0; pass < 2; pass++) reproduce(term, weight, shape, fits[term]);
      const scale = (FACTORIALS[i] * FACTORIALS[j]) / width ** (i + j);
      for (let n = 0; n < shape.length; n++) shape[n] *= scale;
      return shape;
    });
    return { neighbours, weights };
  };
}
