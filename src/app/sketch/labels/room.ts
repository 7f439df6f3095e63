/** What is taken on the sketch, in pixels, and where a label would cover the least of it. */
import { dot, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';

/** `turn` is clockwise, in degrees. */
export interface Spot {
  at: Point;
  turn: number;
}

export interface Block extends Spot {
  size: Point;
}

/** What it costs to cover each kind of thing. */
export const COST = { line: 1, symbol: 100, label: Infinity };

const CELL = 48;

/** Along a direction, without standing on its head. */
export function upright([x, y]: Point): number {
  return (((Math.atan2(y, x) * 180) / Math.PI + 450.01) % 180) - 90.01;
}

function axesOf({ turn }: Block): Point[] {
  const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
  return [
    [cos, sin],
    [-sin, cos],
  ];
}

function halfExtent(block: Block, along: Point): number {
  return axesOf(block).reduce((sum, axis, k) => sum + (Math.abs(dot(axis, along)) * block.size[k]) / 2, 0);
}

export function blocksMeet(first: Block, second: Block): boolean {
  const apart = minus(first.at, second.at);
  return [...axesOf(first), ...axesOf(second)].every(
    (axis) => Math.abs(dot(apart, axis)) < halfExtent(first, axis) + halfExtent(second, axis),
  );
}

export class Room {
  private readonly cells = new Map<number, { block: Block; cost: number }[]>();

  constructor(private readonly view: Point) {}

  /** Those in view, since a block may be far longer than the screen. */
  private cellsOf(block: Block): number[] {
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
      const half = halfExtent(block, axis === 0 ? [1, 0] : [0, 1]);
      const ends = [Math.max(block.at[axis] - half, 0), Math.min(block.at[axis] + half, this.view[axis])];
      return ends.map((end) => Math.floor(end / CELL));
    });
    const keys: number[] = [];
    for (let x = left; x <= right; x++) for (let y = top; y <= bottom; y++) keys.push(1000 * x + y);
    return keys;
  }

  take(block: Block, cost: number): void {
    for (const key of this.cellsOf(block)) {
      const cell = this.cells.get(key) ?? [];
      cell.push({ block, cost });
      this.cells.set(key, cell);
    }
  }

  /** That of the dearest thing under it. */
  costOf(block: Block): number {
    let most = 0;
    for (const key of this.cellsOf(block))
      for (const { block: other, cost } of this.cells.get(key) ?? [])
        if (cost > most && blocksMeet(block, other)) most = cost;
    return most;
  }

  /** Takes the first of the cheapest spots in view, unless even that costs `limit` or more. */
  place(spots: Spot[], size: Point, limit: number): Block | undefined {
    let [best, least]: [Block | undefined, number] = [undefined, limit];
    for (const spot of spots) {
      if (least === 0 || spot.at.some((own, axis) => !(own >= 0 && own <= this.view[axis]))) continue;
      const block = { ...spot, size };
      const cost = this.costOf(block);
      if (cost < least) [best, least] = [block, cost];
    }
    if (best) this.take(best, COST.label);
    return best;
  }
}
