// Multifrontal factorisation A = UᵀΣU of a sum of element blocks (Duff and Reid, 1983; Liu, 1992).
// A front is its panel, the rows of U that it eliminates, and the update that it leaves to its parent.
// Only upper triangles are kept.
import { packBands } from './bundle';
import { Front, Layout, layoutAt } from './layout';
import { bytes, clearRun, doubleAt, increase, integerAt, setInteger } from './memory';
import { factorRows, subtractSquares } from './triangular';
import { scaleRun } from './vector';

/** The address of a block that is not stored. It lasts until the next call. */
@external('host', 'makeBlock') declare function makeBlock(term: i32, element: i32): i32;

/** The address that column 0 of a row of the front would have. */
@inline function rowOf(row: i32, pivots: i32, order: i32, panel: usize, update: usize): usize {
  return row < pivots ? panel + bytes(row * order) : update + bytes((row - pivots) * (order - pivots) - pivots);
}

/** Clears from the start of the diagonal tiles, which the products write whole. */
export function clearUpper(rows: i32, n: i32, a: usize): void {
  for (let row = 0; row < rows; row++) clearRun(n - (row & ~3), a + bytes(row * n + (row & ~3)));
}

/** `pairs` lists (column of the front, column of the block), rising in the first. */
export function addBlock(
  front: Front, panel: usize, update: usize, pairs: usize, count: i32, block: usize, blockOrder: i32, scale: f64,
): void {
  const pivots = front.pivots, order = front.order;
  const end = pairs + bytes(count);
  // Two rows at a time share the loads of the list.
  for (; pairs + 8 < end; pairs += 16) {
    const to0 = rowOf(load<i32>(pairs), pivots, order, panel, update);
    const to1 = rowOf(load<i32>(pairs, 8), pivots, order, panel, update);
    const from0 = block + bytes(load<i32>(pairs, 4) * blockOrder);
    const from1 = block + bytes(load<i32>(pairs, 12) * blockOrder);
    increase(to0 + bytes(load<i32>(pairs)), scale * doubleAt(from0, load<i32>(pairs, 4)));
    for (let pair = pairs + 8; pair < end; pair += 8) {
      const target = bytes(load<i32>(pair)), source = bytes(load<i32>(pair, 4));
      increase(to0 + target, scale * load<f64>(from0 + source));
      increase(to1 + target, scale * load<f64>(from1 + source));
    }
  }
  if (pairs < end) {
    const last = load<i32>(pairs);
    const entry = doubleAt(block, load<i32>(pairs, 4) * (blockOrder + 1));
    increase(rowOf(last, pivots, order, panel, update) + bytes(last), scale * entry);
  }
}

/** Fills `pairs` for `addBlock`, adds the block's diagonal to `sizes`, and returns the number of pairs. */
export function pairColumns(
  layout: Layout, element: i32, order: i32, block: usize, blockOrder: i32, scale: f64,
  columnOf: usize, slots: usize, pairs: usize, sizes: usize,
): i32 {
  const positions = bytes(layout.elementPositions) + 4 * integerAt(bytes(layout.elementStart), element);
  for (let column = 0; column < order; column++) setInteger(slots, column, -1);
  for (let local = 0; local < blockOrder; local++) {
    const position = integerAt(positions, local);
    if (position == layout.size) continue;
    setInteger(slots, integerAt(columnOf, position), local);
    increase(sizes + bytes(position), abs(scale * doubleAt(block, local * (blockOrder + 1))));
  }
  let count = 0;
  for (let column = 0; column < order; column++) {
    const local = integerAt(slots, column);
    if (local < 0) continue;
    store<i32>(pairs + bytes(count), column);
    store<i32>(pairs + bytes(count++), local, 4);
  }
  return count;
}

/** Adds a child's n × n update to the front. The unknowns of an edge stay together, so it goes in runs. */
export function extendAdd(
  front: Front, panel: usize, update: usize, n: i32, positions: usize, child: usize, columnOf: usize, runs: usize,
): void {
  const pivots = front.pivots, order = front.order;
  // A run is its first column in the front and its length.
  let end = runs;
  for (let i = 0, expected = -1; i < n; i++) {
    const column = integerAt(columnOf, integerAt(positions, i));
    if (column == expected) store<i32>(end - 4, load<i32>(end - 4) + 1);
    else {
      store<i32>(end, column);
      store<i32>(end, 1, 4);
      end += 8;
    }
    expected = column + 1;
  }
  for (let i = 0; i < n; i++) {
    const first = load<i32>(runs);
    const row = rowOf(first, pivots, order, panel, update);
    let from = child + bytes(i * n + i);
    for (let run = runs; run < end; run += 8) {
      let to = row + bytes(load<i32>(run));
      const length = load<i32>(run, 4);
      for (const stop = from + bytes(length & ~1); from < stop; from += 16, to += 16) {
        v128.store(to, f64x2.add(v128.load(to), v128.load(from)));
      }
      if (length & 1) {
        increase(to, load<f64>(from));
        from += 8;
      }
    }
    // The next row starts one column later.
    const left = load<i32>(runs, 4) - 1;
    store<i32>(runs, first + 1);
    store<i32>(runs, left, 4);
    if (left == 0) runs += 8;
  }
}

/**
 * Factorises Σ scales[t] · term t, where `terms` lists the addresses of each term's blocks and orders.
 * Each panel is made in `scratch`, and kept in `bands` unless that is 0.
 * `signs` starts as zeros and ends as Σ, followed by the size of each diagonal entry.
 * `work` has room for 2 · size doubles. Returns the position whose pivot failed, or −1.
 */
export function factorFronts(
  layoutAddress: i32, termCount: i32, terms: i32, scales: i32,
  bands: i32, scratch: i32, stack: i32, signs: i32, work: i32, definite: bool,
): i32 {
  const layout = layoutAt(layoutAddress);
  const columnOf = bytes(work);
  const slots = columnOf + 4 * layout.size;
  const pairs = bytes(work + layout.size);
  for (let f = 0; f < layout.frontCount; f++) {
    const front = layout.front(f);
    const pivots = front.pivots, order = front.order, rest = order - pivots;
    const indices = layout.indicesOf(front);
    const panel = bytes(scratch);
    const update = bytes(stack + front.updateOffset);
    for (let column = 0; column < order; column++) setInteger(columnOf, integerAt(indices, column), column);
    clearUpper(pivots, order, panel);
    clearUpper(rest, rest, update);

    for (let element = front.firstElement; element >= 0; element = integerAt(bytes(layout.nextElement), element)) {
      for (let t = 0; t < termCount; t++) {
        const blockOrder = integerAt(bytes(integerAt(bytes(terms), 2 * t + 1)), element);
        if (blockOrder == 0) continue;
        const block = bytes(integerAt(bytes(integerAt(bytes(terms), 2 * t)), element) || makeBlock(t, element));
        const scale = doubleAt(bytes(scales), t);
        const count = pairColumns(
          layout, element, order, block, blockOrder, scale, columnOf, slots, pairs, bytes(signs),
        );
        addBlock(front, panel, update, pairs, count, block, blockOrder, scale);
      }
    }
    for (let c = front.firstChild; c >= 0; c = layout.front(c).nextSibling) {
      const child = layout.front(c);
      const positions = layout.indicesOf(child) + 4 * child.pivots;
      const childUpdate = bytes(stack + child.updateOffset);
      extendAdd(front, panel, update, child.order - child.pivots, positions, childUpdate, columnOf, pairs);
    }

    const first = integerAt(indices, 0);
    scaleRun(pivots, 1, bytes(signs + first), bytes(signs + layout.size + first));
    const failed = factorRows(pivots, order, panel, bytes(order), bytes(signs + first), definite);
    if (failed >= 0) return first + failed;
    subtractSquares(rest, rest, pivots, panel + bytes(pivots), bytes(order), bytes(signs + first), update, bytes(rest));
    if (bands) packBands(pivots, order, panel, bytes(bands + front.bandOffset));
  }
  return -1;
}
