// Operations on contiguous runs of doubles, and on the rows of a matrix.
import { bytes, doubleAt, increase, integerAt, laneSum, plusProduct } from './memory';

/** y += alpha · x */
export function addScaledRun(n: i32, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha);
  for (const end = x + bytes(n & ~3); x < end; x += 32, y += 32) {
    v128.store(y, plusProduct(v128.load(y), factor, v128.load(x)));
    v128.store(y, plusProduct(v128.load(y, 16), factor, v128.load(x, 16)), 16);
  }
  for (const end = x + bytes(n & 3); x < end; x += 8, y += 8) increase(y, alpha * load<f64>(x));
}

/** y = alpha · x */
export function scaleRun(n: i32, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha);
  for (const end = x + bytes(n & ~1); x < end; x += 16, y += 16) v128.store(y, f64x2.mul(factor, v128.load(x)));
  if (n & 1) store<f64>(y, alpha * load<f64>(x));
}

export function dotRun(n: i32, x: usize, y: usize): f64 {
  let first = f64x2.splat(0);
  let second = first;
  for (const end = x + bytes(n & ~3); x < end; x += 32, y += 32) {
    first = plusProduct(first, v128.load(x), v128.load(y));
    second = plusProduct(second, v128.load(x, 16), v128.load(y, 16));
  }
  let sum = laneSum(f64x2.add(first, second));
  for (const end = x + bytes(n & 3); x < end; x += 8, y += 8) sum += load<f64>(x) * load<f64>(y);
  return sum;
}

export function addScaled(n: i32, alpha: f64, x: i32, y: i32): void {
  addScaledRun(n, alpha, bytes(x), bytes(y));
}

export function scale(n: i32, alpha: f64, x: i32): void {
  scaleRun(n, alpha, bytes(x), bytes(x));
}

export function dot(n: i32, x: i32, y: i32): f64 {
  return dotRun(n, bytes(x), bytes(y));
}

/** Repeatable noise in (−1, 1), from a counter passed through the finaliser of MurmurHash3 (Appleby, 2011). */
export function fillRandom(n: i32, x: i32, seed: u32): void {
  for (let i = 0; i < n; i++) {
    let bits = (seed += 0x9e3779b9);
    bits = (bits ^ (bits >> 16)) * 0x85ebca6b;
    bits = (bits ^ (bits >> 13)) * 0xc2b2ae35;
    store<f64>(bytes(x + i), <f64>(<i32>(bits ^ (bits >> 16))) / 2147483648.0);
  }
}

/**
 * out = Σ weights[s] · sources[s], where the weights move on by `ldw` for each row.
 * Each entry is summed in a register, so `out` may be one of the sources.
 */
export function combine(
  rows: i32, columns: i32, count: i32, sources: i32, weights: i32, ldw: i32, lds: i32, out: i32, ldo: i32,
): void {
  const list = bytes(sources);
  for (let row = 0; row < rows; row++) {
    const factors = bytes(weights + row * ldw);
    let column = 0;
    for (; column + 8 <= columns; column += 8) {
      let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0;
      for (let s = 0; s < count; s++) {
        const from = bytes(integerAt(list, s) + row * lds + column);
        const weight = v128.load64_splat(factors + bytes(s));
        s0 = plusProduct(s0, weight, v128.load(from));
        s1 = plusProduct(s1, weight, v128.load(from, 16));
        s2 = plusProduct(s2, weight, v128.load(from, 32));
        s3 = plusProduct(s3, weight, v128.load(from, 48));
      }
      const to = bytes(out + row * ldo + column);
      v128.store(to, s0);
      v128.store(to, s1, 16);
      v128.store(to, s2, 32);
      v128.store(to, s3, 48);
    }
    for (; column + 2 <= columns; column += 2) {
      let sum = f64x2.splat(0);
      for (let s = 0; s < count; s++) {
        const from = bytes(integerAt(list, s) + row * lds + column);
        sum = plusProduct(sum, v128.load64_splat(factors + bytes(s)), v128.load(from));
      }
      v128.store(bytes(out + row * ldo + column), sum);
    }
    if (column < columns) {
      let sum: f64 = 0;
      for (let s = 0; s < count; s++) {
        sum += doubleAt(factors, s) * load<f64>(bytes(integerAt(list, s) + row * lds + column));
      }
      store<f64>(bytes(out + row * ldo + column), sum);
    }
  }
}

/** out (columns × rows) = aᵀ */
export function transpose(rows: i32, columns: i32, a: i32, lda: i32, out: i32, ldo: i32): void {
  if (columns == 1) {
    for (let row = 0; row < rows; row++) store<f64>(bytes(out + row), load<f64>(bytes(a + row * lda)));
    return;
  }
  const band = 64;
  const step = bytes(ldo);
  for (let first = 0; first < columns; first += band) {
    const width = min(band, columns - first);
    for (let row = 0; row < rows; row++) {
      let from = bytes(a + row * lda + first);
      let to = bytes(out + first * ldo + row);
      for (const end = from + bytes(width); from < end; from += 8, to += step) store<f64>(to, load<f64>(from));
    }
  }
}

/** Copies the upper triangle onto the lower, two rows at a time. */
export function mirror(n: i32, a: i32, lda: i32): void {
  const step = bytes(lda);
  for (let row = 0; row + 1 < n; row += 2) {
    let from = bytes(a + row * lda + row);
    store<f64>(from + step, load<f64>(from, 8));
    let to = from + 2 * step;
    from += 16;
    for (let column = row + 2; column < n; column++, from += 8, to += step) {
      v128.store(to, v128.load64_lane(from + step, v128.load64_zero(from), 1));
    }
  }
}

/**
 * For each of `count` columns, the sums of the squares in runs of 1, 2, … `runs` times `width` rows.
 * Adds them to the rows of `out`, one for each run.
 */
export function addSquaresByRun(runs: i32, width: i32, count: i32, a: i32, out: i32): void {
  let from = bytes(a);
  for (let run = 0; run < runs; run++) {
    const to = bytes(out + run * count);
    for (let row = 0; row < (run + 1) * width; row++) {
      for (let k = 0; k < count; k++, from += 8) increase(to + bytes(k), load<f64>(from) * load<f64>(from));
    }
  }
}
