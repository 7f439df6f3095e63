// A = UᵀΣU with U upper triangular and Σ = diag(±1), and solves with U. Cholesky's factorisation is Σ = I.
// Both recurse on halves so that nearly all the work is matrix products (Gustavson, 1997).
import { bytes, doubleAt, minusProduct, setDouble } from './memory';
import { accumulate } from './product';

/** Below this many rows, sweeping four at a time gives deeper products than halving does. */
const SWEEP_ROWS = 48;
/** A pivot this small beside its own diagonal entry is round-off. */
const NEGLIGIBLE: f64 = 2 * f64.EPSILON;

/** row = scale · (row − Σ weights · the `count` ≤ 3 rows that lie `step` apart from `other`) */
function reduceRow(
  n: i32, row: usize, scale: f64, count: i32, other: usize, step: usize, w0: f64, w1: f64, w2: f64,
): void {
  const factor = f64x2.splat(scale), v0 = f64x2.splat(w0), v1 = f64x2.splat(w1), v2 = f64x2.splat(w2);
  for (const end = row + bytes(n & ~1); row < end; row += 16, other += 16) {
    let value = v128.load(row);
    if (count > 0) value = minusProduct(value, v0, v128.load(other));
    if (count > 1) value = minusProduct(value, v1, v128.load(other + step));
    if (count > 2) value = minusProduct(value, v2, v128.load(other + 2 * step));
    v128.store(row, f64x2.mul(value, factor));
  }
  if (n & 1) {
    let value = load<f64>(row);
    if (count > 0) value -= w0 * load<f64>(other);
    if (count > 1) value -= w1 * load<f64>(other + step);
    if (count > 2) value -= w2 * load<f64>(other + 2 * step);
    store<f64>(row, value * scale);
  }
}

/** Upper part of C (m × n) −= UᵀΣU for k rows of U. Negative signs are few, so each run of one sign is one product. */
export function subtractSquares(
  m: i32, n: i32, k: i32, u: usize, step: usize, signs: usize, c: usize, cRow: usize,
): void {
  for (let first = 0, last = 0; first < k; first = last) {
    const sign = doubleAt(signs, first);
    while (last < k && doubleAt(signs, last) == sign) last++;
    const rows = u + first * step;
    accumulate(m, n, last - first, -sign, rows, 8, step, rows, step, 8, c, cRow, true);
  }
}

function factorFewRows(rows: i32, n: i32, a: usize, step: usize, signs: usize, definite: bool): i32 {
  for (let i = 0; i < rows; i++) {
    const above = a + bytes(i);
    const diagonal = above + i * step;
    const u0 = i > 0 ? load<f64>(above) : 0;
    const u1 = i > 1 ? load<f64>(above + step) : 0;
    const u2 = i > 2 ? load<f64>(above + 2 * step) : 0;
    const w0 = i > 0 ? u0 * doubleAt(signs, 0) : 0;
    const w1 = i > 1 ? u1 * doubleAt(signs, 1) : 0;
    const w2 = i > 2 ? u2 * doubleAt(signs, 2) : 0;
    let pivot = load<f64>(diagonal) - w0 * u0 - w1 * u1 - w2 * u2;
    const least = NEGLIGIBLE * doubleAt(signs, i);
    if (!definite && abs(pivot) < least) pivot = least;
    if (!isFinite(pivot) || (definite ? pivot <= least : pivot == 0)) return i;
    const sign = copysign(1.0, pivot);
    const root = sqrt(abs(pivot));
    setDouble(signs, i, sign);
    store<f64>(diagonal, root);
    reduceRow(n - i - 1, diagonal + 8, sign / root, i, above + 8, step, w0, w1, w2);
  }
  return -1;
}

/**
 * Turns the first `rows` rows of an n × n upper triangle into those of U. `signs` holds the size of each
 * original diagonal entry on entry and Σ on exit. Returns the row whose pivot failed, or −1.
 */
export function factorRows(rows: i32, n: i32, a: usize, step: usize, signs: usize, definite: bool): i32 {
  const part = rows > SWEEP_ROWS ? ((rows + 7) >> 3) << 2 : 4;
  for (let first = 0; first < rows; first += part) {
    const count = min(part, rows - first);
    const corner = a + first * step + bytes(first);
    subtractSquares(count, n - first, first, a + bytes(first), step, signs, corner, step);
    const failed = count > 4
      ? factorRows(count, n - first, corner, step, signs + bytes(first), definite)
      : factorFewRows(count, n - first, corner, step, signs + bytes(first), definite);
    if (failed >= 0) return first + failed;
  }
  return -1;
}

/** Forward substitution with entry (i, j) of the triangle at t + i·tRow + j·tColumn. Negative strides run it backward. */
function substitute(n: i32, columns: i32, t: usize, tRow: usize, tColumn: usize, b: usize, bRow: usize): void {
  if (n <= 4) {
    for (let i = 0; i < n; i++, t += tRow) {
      const w0 = i > 0 ? load<f64>(t) : 0;
      const w1 = i > 1 ? load<f64>(t + tColumn) : 0;
      const w2 = i > 2 ? load<f64>(t + 2 * tColumn) : 0;
      reduceRow(columns, b + i * bRow, 1 / load<f64>(t + i * tColumn), i, b, bRow, w0, w1, w2);
    }
    return;
  }
  const part = n > SWEEP_ROWS ? ((n + 7) >> 3) << 2 : 4;
  for (let first = 0; first < n; first += part) {
    const count = min(part, n - first);
    const rows = t + first * tRow;
    accumulate(count, columns, first, -1, rows, tRow, tColumn, b, bRow, 8, b + first * bRow, bRow, false);
    substitute(count, columns, rows + first * tColumn, tRow, tColumn, b + first * bRow, bRow);
  }
}

/** Leaves U in the upper triangle. `work` has room for n doubles. */
export function choleskyUpper(n: i32, a: i32, lda: i32, work: i32): bool {
  for (let i = 0; i < n; i++) setDouble(bytes(work), i, abs(doubleAt(bytes(a), i * lda + i)));
  return factorRows(n, n, bytes(a), bytes(lda), bytes(work), true) < 0;
}

export function solveLower(n: i32, columns: i32, l: i32, ldl: i32, b: i32, ldb: i32): void {
  substitute(n, columns, bytes(l), bytes(ldl), 8, bytes(b), bytes(ldb));
}

export function solveLowerTransposed(n: i32, columns: i32, l: i32, ldl: i32, b: i32, ldb: i32): void {
  substitute(n, columns, bytes(l + (n - 1) * (ldl + 1)), bytes(-1), bytes(-ldl), bytes(b + (n - 1) * ldb), bytes(-ldb));
}
