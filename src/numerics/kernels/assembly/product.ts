// C += alpha · A · B in 4 × 4 register tiles over cache-sized blocks (Goto and van de Geijn, 2008).
// Eight accumulators and six operands are as many as fit the sixteen vector registers of x86-64.
import { bytes, increase, PACKED_LEFT, PACKED_RIGHT, plusProduct } from './memory';
import { addScaledRun, dotRun } from './vector';

const BLOCK_ROWS = 128;
const BLOCK_DEPTH = 256;
/** In bytes: rows this long are seldom in the cache. Empirical. */
const UNCACHED = 65536;

/** Rows this far apart share few cache sets and pages, so it pays to copy them together. */
@inline function isFar(stride: usize): bool {
  return abs(<i32>stride) >= 2048;
}

@inline function loadPair(address: usize, width: i32): v128 {
  return width >= 2 ? v128.load(address) : width == 1 ? v128.load64_zero(address) : f64x2.splat(0);
}

@inline function addPair(address: usize, width: i32, factor: v128, sum: v128): void {
  if (width >= 2) v128.store(address, plusProduct(v128.load(address), factor, sum));
  else if (width == 1) v128.store64_lane(address, plusProduct(v128.load64_zero(address), factor, sum), 0);
}

/** `rows` and `columns` are constants wherever this is inlined, so the tests on them compile away. */
@inline function tile(
  rows: i32, columns: i32, k: i32, alpha: f64,
  a: usize, aRow: usize, aStep: usize, b: usize, bStep: usize, c: usize, cRow: usize,
): void {
  let left0 = f64x2.splat(0), left1 = left0, left2 = left0, left3 = left0;
  let right0 = left0, right1 = left0, right2 = left0, right3 = left0;
  const aRow2 = 2 * aRow, aRow3 = 3 * aRow;
  do {
    const left = loadPair(b, columns);
    const right = loadPair(b + 16, columns - 2);
    let entry = v128.load64_splat(a);
    left0 = plusProduct(left0, entry, left);
    if (columns > 2) right0 = plusProduct(right0, entry, right);
    if (rows > 1) {
      entry = v128.load64_splat(a + aRow);
      left1 = plusProduct(left1, entry, left);
      if (columns > 2) right1 = plusProduct(right1, entry, right);
    }
    if (rows > 2) {
      entry = v128.load64_splat(a + aRow2);
      left2 = plusProduct(left2, entry, left);
      if (columns > 2) right2 = plusProduct(right2, entry, right);
    }
    if (rows > 3) {
      entry = v128.load64_splat(a + aRow3);
      left3 = plusProduct(left3, entry, left);
      if (columns > 2) right3 = plusProduct(right3, entry, right);
    }
    a += aStep;
    b += bStep;
  } while (--k);
  const factor = f64x2.splat(alpha);
  addPair(c, columns, factor, left0);
  addPair(c + 16, columns - 2, factor, right0);
  if (rows > 1) {
    addPair(c + cRow, columns, factor, left1);
    addPair(c + cRow + 16, columns - 2, factor, right1);
  }
  if (rows > 2) {
    addPair(c + 2 * cRow, columns, factor, left2);
    addPair(c + 2 * cRow + 16, columns - 2, factor, right2);
  }
  if (rows > 3) {
    addPair(c + 3 * cRow, columns, factor, left3);
    addPair(c + 3 * cRow + 16, columns - 2, factor, right3);
  }
}

/** A column of tiles. `aTile` leads from one tile's rows of A to the next's. */
@inline function strip(
  columns: i32, m: i32, k: i32, alpha: f64,
  a: usize, aTile: usize, aRow: usize, aStep: usize, b: usize, bStep: usize, c: usize, cRow: usize,
): void {
  for (; m >= 4; m -= 4, a += aTile, c += 4 * cRow) tile(4, columns, k, alpha, a, aRow, aStep, b, bStep, c, cRow);
  if (m == 3) tile(3, columns, k, alpha, a, aRow, aStep, b, bStep, c, cRow);
  else if (m == 2) tile(2, columns, k, alpha, a, aRow, aStep, b, bStep, c, cRow);
  else if (m == 1) tile(1, columns, k, alpha, a, aRow, aStep, b, bStep, c, cRow);
}

export function fullStrip(
  m: i32, k: i32, alpha: f64,
  a: usize, aTile: usize, aRow: usize, aStep: usize, b: usize, bStep: usize, c: usize, cRow: usize,
): void {
  strip(4, m, k, alpha, a, aTile, aRow, aStep, b, bStep, c, cRow);
}

/** A row of whole tiles, for the four rows at a time that factorisations and substitutions take. */
export function flatStrip(
  n: i32, k: i32, alpha: f64, a: usize, aRow: usize, aStep: usize, b: usize, bStep: usize, c: usize, cRow: usize,
): void {
  for (; n >= 4; n -= 4, b += 32, c += 32) tile(4, 4, k, alpha, a, aRow, aStep, b, bStep, c, cRow);
}

export function narrowStrip(
  columns: i32, m: i32, k: i32, alpha: f64,
  a: usize, aTile: usize, aRow: usize, aStep: usize, b: usize, bStep: usize, c: usize, cRow: usize,
): void {
  if (columns == 3) strip(3, m, k, alpha, a, aTile, aRow, aStep, b, bStep, c, cRow);
  else if (columns == 2) strip(2, m, k, alpha, a, aTile, aRow, aStep, b, bStep, c, cRow);
  else strip(1, m, k, alpha, a, aTile, aRow, aStep, b, bStep, c, cRow);
}

/** Copies `width` ≤ 4 lines of length k, `across` apart, into k groups of `group` bytes, which for four lines is 32. */
export function pack(width: i32, k: i32, from: usize, across: usize, step: usize, to: usize, group: usize): void {
  const end = to + k * group;
  if (width == 4 && across == 8) {
    for (; to < end; to += 32, from += step) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
    }
  } else if (width == 4) {
    for (; to < end; to += 32, from += step) {
      v128.store(to, v128.load64_lane(from + across, v128.load64_zero(from), 1));
      v128.store(to, v128.load64_lane(from + 3 * across, v128.load64_zero(from + 2 * across), 1), 16);
    }
  } else {
    for (; to < end; to += group, from += step) {
      for (let line = 0; line < width; line++) store<f64>(to + bytes(line), load<f64>(from + line * across));
    }
  }
}

/**
 * Entry (i, l) of A is at a + i·aRow + l·aStep, and entry (l, j) of B at b + l·bStep + j·bColumn.
 * With `upper`, tiles wholly below the diagonal of C are left out.
 */
export function accumulate(
  m: i32, n: i32, k: i32, alpha: f64,
  a: usize, aRow: usize, aStep: usize, b: usize, bStep: usize, bColumn: usize, c: usize, cRow: usize, upper: bool,
): void {
  const packLeft = isFar(aStep) && n >= 32;
  const packRight = bColumn != 8 || (isFar(bStep) && m >= 32);
  // Far rows read in place are separate streams, and the prefetcher follows only a few.
  const streaming = (isFar(aStep) && !packLeft) || (isFar(bStep) && !packRight);
  const streams = max(abs(<i32>aStep), abs(<i32>bStep)) >= UNCACHED ? 12 : 24;
  // With one column of tiles nothing is used twice, and long runs along the rows of A stream best.
  const blockDepth = streaming ? streams : n <= 4 && !packRight ? 8 * BLOCK_DEPTH : BLOCK_DEPTH;
  for (let level = 0; level < k; level += blockDepth) {
    const depth = min(blockDepth, k - level);
    for (let row = 0; row < m; row += BLOCK_ROWS) {
      const height = min(BLOCK_ROWS, m - row);
      let left = a + row * aRow + level * aStep;
      let leftTile = 4 * aRow, leftRow = aRow, leftStep = aStep;
      if (packLeft) {
        for (let i = 0; i < height; i += 4) {
          pack(min(4, height - i), depth, left + i * aRow, aRow, aStep, PACKED_LEFT + bytes(i * depth), 32);
        }
        left = PACKED_LEFT;
        leftTile = bytes(4 * depth);
        leftRow = 8;
        leftStep = 32;
      }
      let column = upper ? row : 0;
      if (m == 4 && !packRight) {
        flatStrip(n, depth, alpha, left, leftRow, leftStep, b + level * bStep, bStep, c, cRow);
        column = n & ~3;
      }
      for (; column < n; column += 4) {
        const width = min(4, n - column);
        const rows = upper ? min(height, column + 4 - row) : height;
        let right = b + level * bStep + column * bColumn;
        let rightStep = bStep;
        if (packRight) {
          pack(width, depth, right, bColumn, bStep, PACKED_RIGHT, 32);
          right = PACKED_RIGHT;
          rightStep = 32;
        }
        const out = c + row * cRow + bytes(column);
        if (width == 4) fullStrip(rows, depth, alpha, left, leftTile, leftRow, leftStep, right, rightStep, out, cRow);
        else narrowStrip(width, rows, depth, alpha, left, leftTile, leftRow, leftStep, right, rightStep, out, cRow);
      }
    }
  }
}

export function product(
  m: i32, n: i32, k: i32, alpha: f64,
  a: i32, aRow: i32, aStep: i32, b: i32, bStep: i32, bColumn: i32, c: i32, ldc: i32, upper: bool,
): void {
  // A matrix times one vector gains nothing from tiles.
  if (n == 1 && bStep == 1 && aStep == 1) {
    for (let i = 0; i < m; i++) increase(bytes(c + i * ldc), alpha * dotRun(k, bytes(a + i * aRow), bytes(b)));
    return;
  }
  if (n == 1 && ldc == 1 && aRow == 1) {
    for (let l = 0; l < k; l++) addScaledRun(m, alpha * load<f64>(bytes(b + l * bStep)), bytes(a + l * aStep), bytes(c));
    return;
  }
  accumulate(
    m, n, k, alpha, bytes(a), bytes(aRow), bytes(aStep), bytes(b), bytes(bStep), bytes(bColumn),
    bytes(c), bytes(ldc), upper,
  );
}
