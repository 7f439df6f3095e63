/** Polynomials in x and y as plain coefficients, and the harmonic and biharmonic bases among them. */
import type { Point } from '../../../model/types';

/** By rising total degree, then by rising power of y: 1, x, y, x², xy, y², … A lower degree is a prefix. */
export type Polynomial = Float64Array;

/** The place of xⁱyʲ in a polynomial, and of ∂ⁱ⁺ʲ/∂xⁱ∂yʲ in a list of partial derivatives. */
export const termIndex = (i: number, j: number): number => ((i + j) * (i + j + 1)) / 2 + j;

export const termCount = (degree: number): number => ((degree + 1) * (degree + 2)) / 2;

export const degreeOf = ({ length }: Polynomial): number => Math.round((Math.sqrt(8 * length + 1) - 3) / 2);

/** The powers of x and y of each term. */
export function termPowers(degree: number): [number, number][] {
  const powers: [number, number][] = [];
  for (let total = 0; total <= degree; total++) for (let j = 0; j <= total; j++) powers.push([total - j, j]);
  return powers;
}

export function monomial(i: number, j: number): Polynomial {
  const polynomial = new Float64Array(termCount(i + j));
  polynomial[termIndex(i, j)] = 1;
  return polynomial;
}

/** Σ weights[k] · polynomials[k] */
export function combinePolynomials(polynomials: Polynomial[], weights: ArrayLike<number>): Polynomial {
  const sum = new Float64Array(Math.max(1, ...polynomials.map(({ length }) => length)));
  polynomials.forEach((polynomial, k) => {
    for (let term = 0; term < polynomial.length; term++) sum[term] += weights[k] * polynomial[term];
  });
  return sum;
}

export function multiplyPolynomials(a: Polynomial, b: Polynomial): Polynomial {
  const result = new Float64Array(termCount(degreeOf(a) + degreeOf(b)));
  const powers = termPowers(degreeOf(b));
  termPowers(degreeOf(a)).forEach(([i, j], first) => {
    if (a[first] === 0) return;
    for (const [second, [k, l]] of powers.entries()) result[termIndex(i + k, j + l)] += a[first] * b[second];
  });
  return result;
}

/** n (n − 1) … with `count` factors. */
function falling(n: number, count: number): number {
  let result = 1;
  for (let k = 0; k < count; k++) result *= n - k;
  return result;
}

export function differentiate(polynomial: Polynomial, byX: number, byY: number): Polynomial {
  return Float64Array.from(
    termPowers(Math.max(0, degreeOf(polynomial) - byX - byY)),
    ([i, j]) => (polynomial[termIndex(i + byX, j + byY)] ?? 0) * falling(i + byX, byX) * falling(j + byY, byY),
  );
}

/** By Horner's rule. */
export function evaluatePolynomial(polynomial: Polynomial, x: number, y: number): number {
  const degree = degreeOf(polynomial);
  let sum = 0;
  for (let j = degree; j >= 0; j--) {
    let inner = 0;
    for (let i = degree - j, term = termIndex(i, j); i >= 0; term -= i + j, i--) inner = inner * x + polynomial[term];
    sum = sum * y + inner;
  }
  return sum;
}

/** A function for the partial derivatives up to `order` at a point, in the order of `termIndex`. */
export function partialsOf(polynomial: Polynomial, order = 3): (x: number, y: number) => Float64Array {
  const derivatives = termPowers(order).map(([i, j]) => differentiate(polynomial, i, j));
  return (x, y) => Float64Array.from(derivatives, (derivative) => evaluatePolynomial(derivative, x, y));
}

/** What the operator Σ operator[termIndex(a, b)] ∂ᵃ⁺ᵇ/∂xᵃ∂yᵇ makes of each monomial up to `degree`, at a point. */
export function monomialRow(degree: number, x: number, y: number, operator: ArrayLike<number> = [1]): Float64Array {
  const row = new Float64Array(termCount(degree));
  const derived = (at: number, times: number): Float64Array => {
    const values = new Float64Array(degree + 1);
    for (let n = times, power = 1; n <= degree; n++, power *= at) values[n] = falling(n, times) * power;
    return values;
  };
  for (let order = 0, k = 0; k < operator.length; order++) {
    for (let b = 0; b <= order; b++, k++) {
      if (!operator[k]) continue;
      const [alongX, alongY] = [derived(x, order - b), derived(y, b)];
      for (let total = 0, term = 0; total <= degree; total++)
        for (let j = 0; j <= total; j++) row[term++] += operator[k] * alongX[total - j] * alongY[j];
    }
  }
  return row;
}

/** 1, Re z, Im z, Re z², … with z = x + iy: 2 · degree + 1 functions. */
export function harmonicBasis(degree: number): Polynomial[] {
  const basis = [monomial(0, 0)];
  for (let n = 1; n <= degree; n++) {
    const parts = [new Float64Array(termCount(n)), new Float64Array(termCount(n))];
    for (let j = 0, binomial = 1; j <= n; binomial = (binomial * (n - j)) / (j + 1), j++)
      parts[j % 2][termIndex(n - j, j)] = j % 4 < 2 ? binomial : -binomial;
    basis.push(...parts);
  }
  return basis;
}

/** The harmonic polynomials, then x² + y² times those of two degrees less: 4 · degree − 2 functions. */
export function biharmonicBasis(degree: number): Polynomial[] {
  const radiusSquared = Float64Array.of(0, 0, 0, 1, 0, 1);
  return [...harmonicBasis(degree), ...harmonicBasis(degree - 2).map((h) => multiplyPolynomials(radiusSquared, h))];
}

const QUARTIC_PARTIALS = termPowers(4).map(([m, n]) => ({
  order: m + n,
  terms: termPowers(4).flatMap(([i, j], term) =>
    i >= m && j >= n ? [{ term, factor: falling(i, m) * falling(j, n), i: i - m, j: j - n }] : [],
  ),
}));

/** A row for each of the first `count` partial derivatives, of every monomial up to the fourth degree at a point, which is in units of `size`. */
export function quarticPartials(at: Point, count = QUARTIC_PARTIALS.length, size = 1): number[][] {
  const [xs, ys] = at.map((t) => [1, t, t * t, t * t * t, t * t * t * t]);
  return QUARTIC_PARTIALS.slice(0, count).map(({ order, terms }) => {
    const row = new Array<number>(QUARTIC_PARTIALS.length).fill(0);
    const scale = size ** -order;
    for (const { term, factor, i, j } of terms) row[term] = scale * factor * xs[i] * ys[j];
    return row;
  });
}
