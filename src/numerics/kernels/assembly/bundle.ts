// Sparse solves and products on a bundle: four vectors interleaved, in the order of elimination, with one
// spare row for held unknowns. Each matrix entry is then read once for eight operations.
// The factor is kept in bands of up to four rows, column by column from the diagonal, whose entries are inverted.
// A solve so reads it in one stream, up or down.
// `rows` is a constant wherever the inline functions are used, so the tests on it compile away.
import { bandsSize, layoutAt } from './layout';
import { bytes, clearRun, doubleAt, increase, integerAt, plusProduct, setDouble } from './memory';
import { fullStrip, pack } from './product';
import { dotRun } from './vector';

/** Writes a front's panel as bands. */
export function packBands(pivots: i32, order: i32, panel: usize, to: usize): void {
  for (let first = 0; first < pivots; first += 4) {
    const rows = min(4, pivots - first), from = panel + bytes(first * (order + 1));
    pack(rows, order - first, from, bytes(order), 8, to, bytes(rows));
    for (let i = 0; i < rows; i++) setDouble(to, i * (rows + 1), 1 / doubleAt(from, i * (order + 1)));
    to += bytes(rows * (order - first));
  }
}

@inline function rowAt(bundle: usize, index: usize): usize {
  return bundle + (load<u32>(index) << 5);
}

/** Entry (i, j) of a band, in both lanes. */
@inline function entryAt(rows: i32, u: usize, i: i32, j: i32): v128 {
  return v128.load64_splat(u + bytes(j * rows + i));
}

@inline function subtractPair(row: usize, left: v128, right: v128): void {
  v128.store(row, f64x2.sub(v128.load(row), left));
  v128.store(row, f64x2.sub(v128.load(row, 16), right), 16);
}

/** Solves for pivot j in the two lanes at x, given the sum of what the others put there. */
@inline function solvePivot(rows: i32, u: usize, x: usize, j: i32, sum: v128): v128 {
  const value = f64x2.mul(f64x2.sub(v128.load(x + 32 * j), sum), entryAt(rows, u, j, j));
  v128.store(x + 32 * j, value);
  return value;
}

/** Solves for pivot j in the two lanes at x, given the values of those before it. */
@inline function solveAfter(rows: i32, u: usize, x: usize, j: i32, x0: v128, x1: v128, x2: v128): v128 {
  let sum = f64x2.mul(entryAt(rows, u, 0, j), x0);
  if (j > 1) sum = plusProduct(sum, entryAt(rows, u, 1, j), x1);
  if (j > 2) sum = plusProduct(sum, entryAt(rows, u, 2, j), x2);
  return solvePivot(rows, u, x, j, sum);
}

/** Solves for the pivots of the band at u, and takes them out of the rest of the front. x and y are two lanes each. */
@inline function forwardRows(rows: i32, u: usize, index: usize, end: usize, bundle: usize): void {
  const x = rowAt(bundle, index), y = x + 16, zero = f64x2.splat(0);
  const x0 = solvePivot(rows, u, x, 0, zero), y0 = solvePivot(rows, u, y, 0, zero);
  let x1 = zero, x2 = zero, x3 = zero, y1 = zero, y2 = zero, y3 = zero;
  if (rows > 1) x1 = solveAfter(rows, u, x, 1, x0, x1, x2), y1 = solveAfter(rows, u, y, 1, y0, y1, y2);
  if (rows > 2) x2 = solveAfter(rows, u, x, 2, x0, x1, x2), y2 = solveAfter(rows, u, y, 2, y0, y1, y2);
  if (rows > 3) x3 = solveAfter(rows, u, x, 3, x0, x1, x2), y3 = solveAfter(rows, u, y, 3, y0, y1, y2);
  for (u += bytes(rows * rows), index += 4 * rows; index < end; index += 4, u += bytes(rows)) {
    let entry = v128.load64_splat(u);
    let left = f64x2.mul(entry, x0), right = f64x2.mul(entry, y0);
    if (rows > 1) entry = v128.load64_splat(u, 8), left = plusProduct(left, entry, x1), right = plusProduct(right, entry, y1);
    if (rows > 2) entry = v128.load64_splat(u, 16), left = plusProduct(left, entry, x2), right = plusProduct(right, entry, y2);
    if (rows > 3) entry = v128.load64_splat(u, 24), left = plusProduct(left, entry, x3), right = plusProduct(right, entry, y3);
    subtractPair(rowAt(bundle, index), left, right);
  }
}

/** Solves for the pivots of the band at u in two lanes. Each in turn joins the sums of those above it. */
@inline function solveUpward(rows: i32, u: usize, x: usize, sum0: v128, sum1: v128, sum2: v128, sum3: v128): void {
  if (rows > 3) {
    const value = solvePivot(rows, u, x, 3, sum3);
    sum2 = plusProduct(sum2, entryAt(rows, u, 2, 3), value);
    sum1 = plusProduct(sum1, entryAt(rows, u, 1, 3), value);
    sum0 = plusProduct(sum0, entryAt(rows, u, 0, 3), value);
  }
  if (rows > 2) {
    const value = solvePivot(rows, u, x, 2, sum2);
    sum1 = plusProduct(sum1, entryAt(rows, u, 1, 2), value);
    sum0 = plusProduct(sum0, entryAt(rows, u, 0, 2), value);
  }
  if (rows > 1) sum0 = plusProduct(sum0, entryAt(rows, u, 0, 1), solvePivot(rows, u, x, 1, sum1));
  solvePivot(rows, u, x, 0, sum0);
}

/** Solves for the pivots of the band that ends at u, given the rest of the front. Returns where the band starts. */
@inline function backwardRows(rows: i32, u: usize, index: usize, end: usize, bundle: usize): usize {
  let x0 = f64x2.splat(0), x1 = x0, x2 = x0, x3 = x0, y0 = x0, y1 = x0, y2 = x0, y3 = x0;
  for (const rest = index + 4 * rows; end > rest; ) {
    end -= 4;
    u -= bytes(rows);
    const source = rowAt(bundle, end), left = v128.load(source), right = v128.load(source, 16);
    let entry = v128.load64_splat(u);
    x0 = plusProduct(x0, entry, left), y0 = plusProduct(y0, entry, right);
    if (rows > 1) entry = v128.load64_splat(u, 8), x1 = plusProduct(x1, entry, left), y1 = plusProduct(y1, entry, right);
    if (rows > 2) entry = v128.load64_splat(u, 16), x2 = plusProduct(x2, entry, left), y2 = plusProduct(y2, entry, right);
    if (rows > 3) entry = v128.load64_splat(u, 24), x3 = plusProduct(x3, entry, left), y3 = plusProduct(y3, entry, right);
  }
  u -= bytes(rows * rows);
  solveUpward(rows, u, rowAt(bundle, index), x0, x1, x2, x3);
  solveUpward(rows, u, rowAt(bundle, index) + 16, y0, y1, y2, y3);
  return u;
}

export function forwardFront(pivots: i32, order: i32, u: usize, index: usize, bundle: usize): void {
  const end = index + 4 * order;
  for (; pivots >= 4; pivots -= 4, u += 8 * (end - index), index += 16) forwardRows(4, u, index, end, bundle);
  if (pivots == 3) forwardRows(3, u, index, end, bundle);
  else if (pivots == 2) forwardRows(2, u, index, end, bundle);
  else if (pivots == 1) forwardRows(1, u, index, end, bundle);
}

export function backwardFront(pivots: i32, order: i32, u: usize, first: usize, bundle: usize): void {
  const end = first + 4 * order, odd = pivots & 3;
  let index = first + 4 * (pivots - odd);
  u += bytes(bandsSize(pivots, order));
  if (odd == 3) u = backwardRows(3, u, index, end, bundle);
  else if (odd == 2) u = backwardRows(2, u, index, end, bundle);
  else if (odd == 1) u = backwardRows(1, u, index, end, bundle);
  while (index > first) {
    index -= 16;
    u = backwardRows(4, u, index, end, bundle);
  }
}

/** bundle ← U⁻ᵀ · bundle */
export function solveForward(layoutAddress: i32, bands: i32, bundle: i32): void {
  const layout = layoutAt(layoutAddress);
  for (let f = 0; f < layout.frontCount; f++) {
    const front = layout.front(f);
    forwardFront(front.pivots, front.order, bytes(bands + front.bandOffset), layout.indicesOf(front), bytes(bundle));
  }
}

/** bundle ← U⁻¹ · bundle */
export function solveBackward(layoutAddress: i32, bands: i32, bundle: i32): void {
  const layout = layoutAt(layoutAddress);
  for (let f = layout.frontCount - 1; f >= 0; f--) {
    const front = layout.front(f);
    backwardFront(front.pivots, front.order, bytes(bands + front.bandOffset), layout.indicesOf(front), bytes(bundle));
  }
}

/** Bundle y = A · bundle x. `work` has room for eight doubles a row of the largest block. */
export function multiplyBundle(layoutAddress: i32, blocks: i32, orders: i32, x: i32, y: i32, work: i32): void {
  const layout = layoutAt(layoutAddress);
  clearRun(4, bytes(x + 4 * layout.size));
  memory.fill(bytes(y), 0, bytes(4 * layout.size + 4));
  for (let element = 0; element < layout.elementCount; element++) {
    const n = integerAt(bytes(orders), element);
    if (n == 0) continue;
    const positions = bytes(layout.elementPositions) + 4 * integerAt(bytes(layout.elementStart), element);
    const input = bytes(work), output = input + 32 * n;
    for (let i = 0; i < n; i++) {
      const source = rowAt(bytes(x), positions + 4 * i);
      v128.store(input + 32 * i, v128.load(source));
      v128.store(input + 32 * i, v128.load(source, 16), 16);
      v128.store(output + 32 * i, f64x2.splat(0));
      v128.store(output + 32 * i, f64x2.splat(0), 16);
    }
    fullStrip(n, n, -1, bytes(integerAt(bytes(blocks), element)), 4 * bytes(n), bytes(n), 8, input, 32, output, 32);
    for (let i = 0; i < n; i++) {
      subtractPair(rowAt(bytes(y), positions + 4 * i), v128.load(output + 32 * i), v128.load(output + 32 * i, 16));
    }
  }
}

/** y += A · x for one vector in the caller's numbering. x[−1] is zero and y[−1] is spare, for held unknowns. */
export function multiplyVector(
  elementCount: i32, start: i32, unknowns: i32, blocks: i32, orders: i32, x: i32, y: i32, work: i32,
): void {
  for (let element = 0; element < elementCount; element++) {
    const n = integerAt(bytes(orders), element);
    const list = bytes(unknowns) + 4 * integerAt(bytes(start), element);
    const block = integerAt(bytes(blocks), element);
    for (let i = 0; i < n; i++) setDouble(bytes(work), i, doubleAt(bytes(x), integerAt(list, i)));
    for (let i = 0; i < n; i++) increase(bytes(y + integerAt(list, i)), dotRun(n, bytes(block + i * n), bytes(work)));
  }
}

/** Copies a vector in the caller's numbering into the lane of a bundle that starts at `lane`. */
export function fillLane(layoutAddress: i32, vector: i32, lane: i32): void {
  const layout = layoutAt(layoutAddress);
  for (let i = 0; i < layout.size; i++) {
    setDouble(bytes(lane), 4 * integerAt(bytes(layout.positions), i), doubleAt(bytes(vector), i));
  }
}

export function readLane(layoutAddress: i32, lane: i32, scale: f64, vector: i32): void {
  const layout = layoutAt(layoutAddress);
  for (let i = 0; i < layout.size; i++) {
    setDouble(bytes(vector), i, scale * doubleAt(bytes(lane), 4 * integerAt(bytes(layout.positions), i)));
  }
}
