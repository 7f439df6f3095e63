import { doubleAt, setDouble } from '../memory';
import { List, newList, newRecord, take } from './lists';

/** A binary heap of the integers below `capacity`, whose keys can change. The first of `items` has the least key. */
@unmanaged export class PriorityQueue {
  size: i32;
  items: List;
  /** Of the items, in their order. */
  keys: usize;
  slots: List;

  static of(capacity: i32): PriorityQueue {
    const queue = newRecord<PriorityQueue>();
    queue.size = 0;
    queue.items = newList(capacity);
    queue.keys = take(2 * capacity);
    queue.slots = newList(capacity, -1);
    return queue;
  }

  set(item: i32, key: f64): void {
    this.settle(item, key, this.slots[item] < 0 ? this.size++ : this.slots[item]);
  }

  remove(item: i32): void {
    const last = --this.size;
    if (this.items[last] != item) this.settle(this.items[last], doubleAt(this.keys, last), this.slots[item]);
  }

  @inline private put(item: i32, key: f64, slot: i32): void {
    this.items[slot] = item;
    setDouble(this.keys, slot, key);
    this.slots[item] = slot;
  }

  private settle(item: i32, key: f64, slot: i32): void {
    const items = this.items, keys = this.keys, size = this.size;
    for (let above = (slot - 1) >> 1; slot > 0 && doubleAt(keys, above) > key; above = (slot - 1) >> 1) {
      this.put(items[above], doubleAt(keys, above), slot);
      slot = above;
    }
    for (let below = 2 * slot + 1; below < size; below = 2 * slot + 1) {
      if (below + 1 < size) below += i32(doubleAt(keys, below + 1) < doubleAt(keys, below));
      if (doubleAt(keys, below) >= key) break;
      this.put(items[below], doubleAt(keys, below), slot);
      slot = below;
    }
    this.put(item, key, slot);
  }
}
