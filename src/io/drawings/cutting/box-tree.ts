/** Finds the items whose boxes meet a box, without looking at the rest however they are spread. */
import { type Box, boxesMeet, joinBoxes } from '../../../geometry/plane';
import type { Effort } from '../limits';

const LEAF_ITEMS = 8;

interface Branch<Item> {
  box: Box;
  /** Only a leaf has items, and only the others have halves. */
  items: Item[];
  halves: Branch<Item>[];
}

function grow<Item extends { box: Box }>(items: Item[]): Branch<Item> {
  const box = joinBoxes(items);
  if (items.length <= LEAF_ITEMS) return { box, items, halves: [] };
  const wide = box.right - box.left > box.top - box.bottom;
  const place = ({ box }: Item): number => (wide ? box.left + box.right : box.bottom + box.top);
  const mean = items.reduce((sum, item) => sum + place(item), 0) / items.length;
  const [low, high]: Item[][] = [[], []];
  for (const item of items) (place(item) < mean ? low : high).push(item);
  const middle = items.length >> 1;
  const halves = low.length > 0 && high.length > 0 ? [low, high] : [items.slice(0, middle), items.slice(middle)];
  return { box, items: [], halves: halves.map(grow) };
}

export class BoxTree<Item extends { box: Box }> {
  private readonly root: Branch<Item>;
  private readonly effort: Effort;

  constructor(items: Item[], effort: Effort) {
    this.root = grow(items);
    this.effort = effort;
  }

  get box(): Box {
    return this.root.box;
  }

  meeting(box: Box, margin = 0): Item[] {
    const found: Item[] = [];
    const open = [this.root];
    let looks = 0;
    for (let branch = open.pop(); branch; branch = open.pop(), looks++) {
      if (!boxesMeet(box, branch.box, margin)) continue;
      for (const half of branch.halves) open.push(half);
      for (const item of branch.items) if (boxesMeet(box, item.box, margin)) found.push(item);
    }
    this.effort.spend(looks + found.length);
    return found;
  }
}
