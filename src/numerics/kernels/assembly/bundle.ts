// Sparse solves and products on a bundle: four vectors interleaved, in the order of elimination, with one
// spare row for held unknowns. Each matrix entry is then read once for eight operations.
// `rows` is a constant wherever the inline functions are used, so the tests on it compile away.
import { Front, Layout, layoutAt } from './layout';
import { bytes, clearRun, doubleAt, increase, integerAt, minusProduct, plusProduct, prefetch, setDouble } from './memory';
import { fullStrip } from './product';
import { dotRun } from './vector';

/** In doubles: a factor that has outgrown the cache, and a panel whose rows are too short to stream. Empirical. */
const LARGE_FACTOR = 1500000;
const SMALL_PANEL = 16384;

@inline function fetchPanel(layout: Layout, front: Front, panels: i32): usize {
  const panel = bytes(panels + front.panelOffset);
  const entries = front.pivots * front.order;
  const large = layout.front(layout.frontCount - 1).panelOffset > LARGE_FACTOR;
  if (large && entries < SMALL_PANEL) prefetch(panel, panel + bytes(entries));
  return panel;
}

@inline function rowAt(bundle: usize, index: usize): usize {
  return bundle + (load<u32>(index) << 5);
}

/** sum − the entry at `entry` · x */
@inline function less(sum: v128, entry: usize, x: v128): v128 {
  return minusProduct(sum, v128.load64_splat(entry), x);
}

@inline function more(sum: v128, entry: usize, x: v128): v128 {
  return plusProduct(sum, v128.load64_splat(entry), x);
}

@inline function inverseAt(entry: usize): v128 {
  return f64x2.splat(1 / load<f64>(entry));
}

/** Stores sum · inverse, and returns it. */
@inline function settle(address: usize, sum: v128, inverse: v128): v128 {
  const x = f64x2.mul(sum, inverse);
  v128.store(address, x);
  return x;
}

/** Solves for `rows` pivots, whose diagonal starts at u, and takes them out of the rest of the front. */
@inline function forwardRows(rows: i32, u: usize, step: usize, index: usize, end: usize, bundle: usize): void {
  const x = rowAt(bundle, index);
  const step2 = 2 * step, step3 = 3 * step;
  let inverse = inverseAt(u);
  const left0 = settle(x, v128.load(x), inverse), right0 = settle(x + 16, v128.load(x, 16), inverse);
  let left1 = left0, left2 = left0, left3 = left0, right1 = left0, right2 = left0, right3 = left0;
  if (rows > 1) {
    inverse = inverseAt(u + step + 8);
    left1 = settle(x + 32, less(v128.load(x, 32), u + 8, left0), inverse);
    right1 = settle(x + 48, less(v128.load(x, 48), u + 8, right0), inverse);
  }
  if (rows > 2) {
    const w0 = u + 16, w1 = w0 + step;
    inverse = inverseAt(w0 + step2);
    left2 = settle(x + 64, less(less(v128.load(x, 64), w0, left0), w1, left1), inverse);
    right2 = settle(x + 80, less(less(v128.load(x, 80), w0, right0), w1, right1), inverse);
  }
  if (rows > 3) {
    const w0 = u + 24, w1 = w0 + step, w2 = w0 + step2;
    inverse = inverseAt(w0 + step3);
    left3 = settle(x + 96, less(less(less(v128.load(x, 96), w0, left0), w1, left1), w2, left2), inverse);
    right3 = settle(x + 112, less(less(less(v128.load(x, 112), w0, right0), w1, right1), w2, right2), inverse);
  }
  for (u += bytes(rows), index += 4 * rows; index < end; index += 4, u += 8) {
    const target = rowAt(bundle, index);
    let entry = v128.load64_splat(u);
    let left = f64x2.mul(entry, left0), right = f64x2.mul(entry, right0);
    if (rows > 1) {
      entry = v128.load64_splat(u + step);
      left = plusProduct(left, entry, left1);
      right = plusProduct(right, entry, right1);
    }
    if (rows > 2) {
      entry = v128.load64_splat(u + step2);
      left = plusProduct(left, entry, left2);
      right = plusProduct(right, entry, right2);
    }
    if (rows > 3) {
      entry = v128.load64_splat(u + step3);
      left = plusProduct(left, entry, left3);
      right = plusProduct(right, entry, right3);
    }
    v128.store(target, f64x2.sub(v128.load(target), left));
    v128.store(target, f64x2.sub(v128.load(target, 16), right), 16);
  }
}

@inline function subtractPair(row: usize, left: v128, right: v128): void {
  v128.store(row, f64x2.sub(v128.load(row), left));
  v128.store(row, f64x2.sub(v128.load(row, 16), right), 16);
}

/** Solves for `rows` pivots, whose diagonal starts at u, given the rest of the front. */
@inline function backwardRows(rows: i32, u: usize, step: usize, index: usize, end: usize, bundle: usize): void {
  const x = rowAt(bundle, index);
  let left0 = f64x2.splat(0), left1 = left0, left2 = left0, left3 = left0;
  let right0 = left0, right1 = left0, right2 = left0, right3 = left0;
  const step2 = 2 * step, step3 = 3 * step;
  let column = u + bytes(rows);
  for (index += 4 * rows; index < end; index += 4, column += 8) {
    const source = rowAt(bundle, index);
    const left = v128.load(source), right = v128.load(source, 16);
    let entry = v128.load64_splat(column);
    left0 = plusProduct(left0, entry, left);
    right0 = plusProduct(right0, entry, right);
    if (rows > 1) {
      entry = v128.load64_splat(column + step);
      left1 = plusProduct(left1, entry, left);
      right1 = plusProduct(right1, entry, right);
    }
    if (rows > 2) {
      entry = v128.load64_splat(column + step2);
      left2 = plusProduct(left2, entry, left);
      right2 = plusProduct(right2, entry, right);
    }
    if (rows > 3) {
      entry = v128.load64_splat(column + step3);
      left3 = plusProduct(left3, entry, left);
      right3 = plusProduct(right3, entry, right);
    }
  }
  // Each pivot in turn is solved for, and joins the sums of those above it.
  if (rows > 3) {
    const w0 = u + 24, w1 = w0 + step, w2 = w0 + step2, inverse = inverseAt(w0 + step3);
    const left = settle(x + 96, f64x2.sub(v128.load(x, 96), left3), inverse);
    const right = settle(x + 112, f64x2.sub(v128.load(x, 112), right3), inverse);
    left2 = more(left2, w2, left), left1 = more(left1, w1, left), left0 = more(left0, w0, left);
    right2 = more(right2, w2, right), right1 = more(right1, w1, right), right0 = more(right0, w0, right);
  }
  if (rows > 2) {
    const w0 = u + 16, w1 = w0 + step, inverse = inverseAt(w0 + step2);
    const left = settle(x + 64, f64x2.sub(v128.load(x, 64), left2), inverse);
    const right = settle(x + 80, f64x2.sub(v128.load(x, 80), right2), inverse);
    left1 = more(left1, w1, left), left0 = more(left0, w0, left);
    right1 = more(right1, w1, right), right0 = more(right0, w0, right);
  }
  if (rows > 1) {
    const inverse = inverseAt(u + step + 8);
    left0 = more(left0, u + 8, settle(x + 32, f64x2.sub(v128.load(x, 32), left1), inverse));
    right0 = more(right0, u + 8, settle(x + 48, f64x2.sub(v128.load(x, 48), right1), inverse));
  }
  settle(x, f64x2.sub(v128.load(x), left0), inverseAt(u));
  settle(x + 16, f64x2.sub(v128.load(x, 16), right0), inverseAt(u));
}

export function forwardFront(pivots: i32, order: i32, u: usize, index: usize, bundle: usize): void {
  const step = bytes(order), end = index + 4 * order;
  for (; pivots >= 4; pivots -= 4, u += 4 * step + 32, index += 16) forwardRows(4, u, step, index, end, bundle);
  if (pivots == 3) forwardRows(3, u, step, index, end, bundle);
  else if (pivots == 2) forwardRows(2, u, step, index, end, bundle);
  else if (pivots == 1) forwardRows(1, u, step, index, end, bundle);
}

export function backwardFront(pivots: i32, order: i32, u: usize, index: usize, bundle: usize): void {
  const step = bytes(order), end = index + 4 * order;
  let whole = pivots & ~3;
  u += whole * (step + 8);
  index += 4 * whole;
  if (pivots - whole == 3) backwardRows(3, u, step, index, end, bundle);
  else if (pivots - whole == 2) backwardRows(2, u, step, index, end, bundle);
  else if (pivots - whole == 1) backwardRows(1, u, step, index, end, bundle);
  for (; whole > 0; whole -= 4) {
    u -= 4 * step + 32;
    index -= 16;
    backwardRows(4, u, step, index, end, bundle);
  }
}

/** bundle ← U⁻ᵀ · bundle */
export function solveForward(layoutAddress: i32, panels: i32, bundle: i32): void {
  const layout = layoutAt(layoutAddress);
  for (let f = 0; f < layout.frontCount; f++) {
    const front = layout.front(f);
    forwardFront(front.pivots, front.order, fetchPanel(layout, front, panels), layout.indicesOf(front), bytes(bundle));
  }
}

/** bundle ← U⁻¹ · bundle */
export function solveBackward(layoutAddress: i32, panels: i32, bundle: i32): void {
  const layout = layoutAt(layoutAddress);
  for (let f = layout.frontCount - 1; f >= 0; f--) {
    const front = layout.front(f);
    backwardFront(front.pivots, front.order, fetchPanel(layout, front, panels), layout.indicesOf(front), bytes(bundle));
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
