// A = QΛQᵀ for symmetric A: Householder's reduction to tridiagonal form, then the implicit QL iteration
// (Martin, Reinsch and Wilkinson, 1968; Bowdler, Martin, Reinsch and Wilkinson, 1968).
// Q is never formed. It is applied to the rows of a matrix Z, which may be narrow.
import { bytes, clearRun, doubleAt, increase, laneSum, minusProduct, plusProduct, setDouble } from './memory';
import { addScaledRun, dotRun, scaleRun } from './vector';

const MOST_SWEEPS = 200;

/** p = A · v from the lower triangle of A. */
export function symmetricProduct(n: i32, a: usize, step: usize, v: usize, p: usize): void {
  for (let i = 0; i < n; i++, a += step) {
    const weight = doubleAt(v, i), weights = f64x2.splat(weight);
    let sums = f64x2.splat(0);
    let j: usize = 0;
    for (const end = bytes(i & ~1); j < end; j += 16) {
      const entries = v128.load(a + j);
      sums = plusProduct(sums, entries, v128.load(v + j));
      v128.store(p + j, plusProduct(v128.load(p + j), entries, weights));
    }
    let sum = laneSum(sums) + doubleAt(a, i) * weight;
    if (i & 1) {
      sum += load<f64>(a + j) * load<f64>(v + j);
      increase(p + j, load<f64>(a + j) * weight);
    }
    setDouble(p, i, sum);
  }
}

/** The lower triangle of A −= vpᵀ + pvᵀ. Pairs may run one entry past the diagonal, which is never read. */
export function subtractRankTwo(n: i32, a: usize, step: usize, v: usize, p: usize): void {
  for (let i = 0; i < n; i++, a += step) {
    const vi = v128.load64_splat(v + bytes(i)), pi = v128.load64_splat(p + bytes(i));
    for (let j: usize = 0, end = bytes(i); j <= end; j += 16) {
      v128.store(a + j, minusProduct(minusProduct(v128.load(a + j), vi, v128.load(p + j)), pi, v128.load(v + j)));
    }
  }
}

export function rotateRows(n: i32, first: usize, second: usize, cosine: f64, sine: f64): void {
  const c = f64x2.splat(cosine), s = f64x2.splat(sine);
  for (const end = first + bytes(n & ~1); first < end; first += 16, second += 16) {
    const x = v128.load(first), y = v128.load(second);
    v128.store(first, minusProduct(f64x2.mul(c, x), s, y));
    v128.store(second, plusProduct(f64x2.mul(s, x), c, y));
  }
  if (n & 1) {
    const x = load<f64>(first), y = load<f64>(second);
    store<f64>(first, cosine * x - sine * y);
    store<f64>(second, sine * x + cosine * y);
  }
}

/** The first n rows of Z ← (I − vvᵀ) · Z. */
export function reflectRows(n: i32, columns: i32, v: usize, z: usize, work: usize): void {
  clearRun(columns, work);
  for (let i = 0; i < n; i++) addScaledRun(columns, doubleAt(v, i), z + bytes(i * columns), work);
  for (let i = 0; i < n; i++) addScaledRun(columns, -doubleAt(v, i), work, z + bytes(i * columns));
}

/** Leaves the diagonal in d, and in e[i] the entry that joins i and i + 1. */
function tridiagonalise(n: i32, a: usize, columns: i32, z: usize, d: usize, e: usize, work: usize): void {
  const step = bytes(n);
  for (let i = n - 1; i > 0; i--) {
    const v = a + i * step;
    const last = doubleAt(v, i - 1);
    const others = dotRun(i - 1, v, v);
    setDouble(d, i, doubleAt(v, i));
    setDouble(e, i - 1, last);
    // A has been scaled to unit size, so this is far below round-off and safely above underflow.
    if (others < 1e-200) continue;
    const norm = copysign(sqrt(others + last * last), last);
    setDouble(e, i - 1, -norm);
    setDouble(v, i - 1, last + norm);
    scaleRun(i, 1 / sqrt(norm * (last + norm)), v, v);
    symmetricProduct(i, a, step, v, work);
    addScaledRun(i, -0.5 * dotRun(i, v, work), v, work);
    subtractRankTwo(i, a, step, v, work);
    reflectRows(i, columns, v, z, work);
  }
  setDouble(d, 0, load<f64>(a));
  setDouble(e, n - 1, 0);
}

/** One implicit QL step, with Wilkinson's shift, on the unreduced block from `low` to `high`. */
export function sweep(low: i32, high: i32, columns: i32, z: usize, d: usize, e: usize): void {
  let g = (doubleAt(d, low + 1) - doubleAt(d, low)) / (2 * doubleAt(e, low));
  g = doubleAt(d, high) - doubleAt(d, low) + doubleAt(e, low) / (g + copysign(sqrt(g * g + 1), g));
  let sine = 1.0, cosine = 1.0, p = 0.0;
  for (let i = high - 1; i >= low; i--) {
    const f = sine * doubleAt(e, i), b = cosine * doubleAt(e, i);
    const radius = sqrt(f * f + g * g);
    setDouble(e, i + 1, radius);
    if (radius == 0) {
      increase(d + bytes(i + 1), -p);
      setDouble(e, high, 0);
      return;
    }
    sine = f / radius;
    cosine = g / radius;
    g = doubleAt(d, i + 1) - p;
    const r = (doubleAt(d, i) - g) * sine + 2 * cosine * b;
    p = sine * r;
    setDouble(d, i + 1, g + p);
    g = cosine * r - b;
    rotateRows(columns, z + bytes(i * columns), z + bytes((i + 1) * columns), cosine, sine);
  }
  increase(d + bytes(low), -p);
  setDouble(e, low, g);
  setDouble(e, high, 0);
}

/**
 * Writes the eigenvalues of A (n × n, destroyed) to `values`, in no order, and sets Z (n × columns) ← QᵀZ.
 * `work` has room for 2n + columns doubles. Returns false if A is not finite.
 */
export function diagonalise(n: i32, a: i32, columns: i32, z: i32, values: i32, work: i32): bool {
  let largest = 0.0;
  for (let i = 0; i < n * n; i++) largest = max(largest, abs(doubleAt(bytes(a), i)));
  if (!isFinite(largest)) return false;
  if (n == 0) return true;
  if (largest > 0) scaleRun(n * n, 1 / largest, bytes(a), bytes(a));
  const d = bytes(values), e = bytes(work);
  tridiagonalise(n, bytes(a), columns, bytes(z), d, e, bytes(work + n));
  for (let low = 0; low < n; low++) {
    for (let sweeps = 0; ; sweeps++) {
      let high = low;
      for (; high < n - 1; high++) {
        const beside = abs(doubleAt(d, high)) + abs(doubleAt(d, high + 1));
        if (abs(doubleAt(e, high)) <= 0.5 * f64.EPSILON * (beside + f64.EPSILON)) break;
      }
      if (high == low) break;
      if (sweeps == MOST_SWEEPS) return false;
      sweep(low, high, columns, bytes(z), d, e);
    }
  }
  scaleRun(n, largest, d, d);
  return true;
}
