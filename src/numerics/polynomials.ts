/** Jacobi polynomials, and the orthonormal basis of the triangle that is built from them (Dubiner 1991). */
import { memoise } from './memoise';

/** Coefficients of P_n = (a x + b) P_{n−1} − c P_{n−2}, three for each n up to `degree`. */
function recurrence(alpha: number, beta: number, degree: number): Float64Array {
  const terms = new Float64Array(3 * (degree + 1));
  if (degree >= 1) terms.set([(alpha + beta + 2) / 2, (alpha - beta) / 2, 0], 3);
  for (let n = 2; n <= degree; n++) {
    const s = 2 * n + alpha + beta;
    const divisor = 2 * n * (n + alpha + beta) * (s - 2);
    terms[3 * n] = ((s - 1) * s * (s - 2)) / divisor;
    terms[3 * n + 1] = ((s - 1) * (alpha * alpha - beta * beta)) / divisor;
    terms[3 * n + 2] = (2 * (n + alpha - 1) * (n + beta - 1) * s) / divisor;
  }
  return terms;
}

const MAX_DEGREE = 40;
const recurrences = memoise((alpha) => memoise((beta) => recurrence(alpha, beta, MAX_DEGREE)));

/** Fills `out` with tⁿ P_n^(α,β)(x/t) for n = 0 … degree, which is a polynomial in x and t. α and β are whole. */
export function scaledJacobi(
  alpha: number,
  beta: number,
  degree: number,
  x: number,
  t: number,
  out: Float64Array,
): void {
  const terms = recurrences(alpha)(beta);
  let current = 1;
  let previous = 0;
  out[0] = 1;
  for (let n = 1; n <= degree; n++) {
    const next = (terms[3 * n] * x + terms[3 * n + 1] * t) * current - terms[3 * n + 2] * t * t * previous;
    previous = current;
    current = out[n] = next;
  }
}

/** The Legendre polynomials up to `degree` at s, orthonormal on [0, 1]. */
export function orthonormalLegendre(degree: number, s: number): Float64Array {
  const values = new Float64Array(degree + 1);
  scaledJacobi(0, 0, degree, 2 * s - 1, 1, values);
  return values.map((value, n) => value * Math.sqrt(2 * n + 1));
}

/** The dimension of the polynomials of two variables up to `degree`. */
export function triangleModes(degree: number): number {
  return ((degree + 1) * (degree + 2)) / 2;
}

const norms = Float64Array.from({ length: (MAX_DEGREE + 1) ** 2 }, (_, k) => {
  const [i, j] = [Math.floor(k / (MAX_DEGREE + 1)), k % (MAX_DEGREE + 1)];
  return Math.sqrt(2 * (2 * i + 1) * (i + j + 1));
});

const upwardTerms = memoise((i) => recurrence(2 * i + 1, 0, MAX_DEGREE));

/**
 * Dubiner's basis at (ξ, η), written to `values` from `offset`, and its derivatives where arrays are given for them.
 * Modes are sorted by total degree, so a lower degree is a prefix.
 */
export function dubiner(
  degree: number,
  xi: number,
  eta: number,
  values: Float64Array,
  offset = 0,
  byXi?: Float64Array,
  byEta?: Float64Array,
): void {
  const x = 2 * xi + eta - 1;
  const t = 1 - eta;
  const y = 2 * eta - 1;
  let across = 1;
  let acrossBefore = 0;
  let acrossByX = 0;
  let acrossByT = 0;
  for (let i = 0; i <= degree; i++) {
    const terms = upwardTerms(i);
    let up = 1;
    let upBefore = 0;
    let slope = 0;
    let slopeBefore = 0;
    for (let j = 0; ; j++) {
      const mode = offset + (((i + j) * (i + j + 1)) >> 1) + i;
      const norm = norms[i * (MAX_DEGREE + 1) + j];
      values[mode] = norm * across * up;
      if (byXi && byEta) {
        byXi[mode] = 2 * norm * acrossByX * up;
        byEta[mode] = norm * ((acrossByX - acrossByT) * up + 2 * across * slope);
      }
      if (i + j === degree) break;
      const k = 3 * j + 3;
      const factor = terms[k] * y + terms[k + 1];
      const nextSlope = terms[k] * up + factor * slope - terms[k + 2] * slopeBefore;
      const next = factor * up - terms[k + 2] * upBefore;
      slopeBefore = slope;
      slope = nextSlope;
      upBefore = up;
      up = next;
    }
    const next = ((2 * i + 1) * x * across - i * t * t * acrossBefore) / (i + 1);
    // From P'_{n+1} = x P'_n + (n + 1) P_n and Euler's theorem on homogeneous functions.
    acrossByT = -t * acrossByX;
    acrossByX = x * acrossByX + (i + 1) * across;
    acrossBefore = across;
    across = next;
  }
}
