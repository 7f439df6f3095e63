/** A binary heap of the integers below `capacity`, whose keys can change. */
export class PriorityQueue {
  size = 0;
  private readonly items: Int32Array;
  private readonly slots: Int32Array;
  private readonly keys: Float64Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.slots = new Int32Array(capacity).fill(-1);
    this.keys = new Float64Array(capacity);
  }

  /** The item with the least key. */
  first(): number {
    return this.items[0];
  }

  set(item: number, key: number): void {
    this.keys[item] = key;
    this.settle(item, this.slots[item] < 0 ? this.size++ : this.slots[item]);
  }

  remove(item: number): void {
    const slot = this.slots[item];
    const last = this.items[--this.size];
    this.slots[item] = -1;
    if (last !== item) this.settle(last, slot);
  }

  private settle(item: number, from: number): void {
    const { items, slots, keys, size } = this;
    const key = keys[item];
    let slot = from;
    for (let above = (slot - 1) >> 1; slot > 0 && keys[items[above]] > key; above = (slot - 1) >> 1) {
      items[slot] = items[above];
      slots[items[slot]] = slot;
      slot = above;
    }
    for (let below = 2 * slot + 1; below < size; below = 2 * slot + 1) {
      if (below + 1 < size && keys[items[below + 1]] < keys[items[below]]) below++;
      if (keys[items[below]] >= key) break;
      items[slot] = items[below];
      slots[items[slot]] = slot;
      slot = below;
    }
    items[slot] = item;
    slots[item] = slot;
  }
}
