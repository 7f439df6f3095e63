/** A growing set of places, in which to find those near a point. */
import { distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Effort } from '../limits';

export class PointGrid<Item extends { at: Point }> {
  private readonly cells = new Map<number, Item[]>();
  private readonly side: number;
  private readonly effort: Effort;

  /** Nothing is looked for beyond `farthest`. */
  constructor(farthest: number, effort: Effort) {
    this.side = 2 * farthest;
    this.effort = effort;
  }

  add(item: Item): Item {
    const key = cellKey(Math.round(item.at[0] / this.side), Math.round(item.at[1] / this.side));
    const cell = this.cells.get(key);
    if (cell) cell.push(item);
    else this.cells.set(key, [item]);
    return item;
  }

  /** The nearest item that lies within its own `reach` of the point. */
  nearest(at: Point, reach: (item: Item) => number): Item | undefined {
    const [column, row] = [Math.floor(at[0] / this.side), Math.floor(at[1] / this.side)];
    let best: Item | undefined;
    let least = Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const cell = this.cells.get(cellKey(column + (corner % 2), row + (corner >> 1)));
      if (!cell) continue;
      this.effort.spend(cell.length);
      for (const item of cell) {
        const gap = distance(item.at, at);
        if (gap < least && gap <= reach(item)) [best, least] = [item, gap];
      }
    }
    return best;
  }
}

/** Distant cells may share a key, which costs only a look. */
const cellKey = (column: number, row: number): number => (Math.imul(column | 0, 40_503) + (row | 0)) & 0x3fffffff;
