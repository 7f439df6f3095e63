/** Finds the points along a line or in a box, without looking at the rest however they are spread. */
import { type Box, boxAround, boxesMeet, boxHolds, minus } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { Effort } from './limits';

const LEAF_POINTS = 12;

interface Branch {
  box: Box;
  centre: Point;
  radius: number;
  /** Only a leaf has members, and only the others have halves. */
  members: number[];
  halves: Branch[];
}

function grow(points: readonly Point[], members: number[]): Branch {
  const box = boxAround(members.map((i) => points[i]));
  const [width, height] = [box.right - box.left, box.top - box.bottom];
  const bounds = {
    box,
    centre: [box.left + width / 2, box.bottom + height / 2] as Point,
    radius: Math.hypot(width, height) / 2,
  };
  const axis = width > height ? 0 : 1;
  const isLow = (i: number): boolean => points[i][axis] <= bounds.centre[axis];
  const low = members.length > LEAF_POINTS ? members.filter(isLow) : members;
  if (low.length === members.length || low.length === 0) return { ...bounds, members, halves: [] };
  const high = members.filter((i) => !isLow(i));
  return { ...bounds, members: [], halves: [grow(points, low), grow(points, high)] };
}

export class PointTree {
  private readonly points: readonly Point[];
  private readonly root: Branch;
  private readonly effort: Effort;

  constructor(points: readonly Point[], effort: Effort) {
    this.points = points;
    this.root = grow(points, [...points.keys()]);
    this.effort = effort;
  }

  /** The indices of the points within `margin` of a box, and of a line if one is given. */
  within(box: Box, margin: number, line?: { from: Point; to: Point }): number[] {
    const [from, [dx, dy]] = line ? [line.from, minus(line.to, line.from)] : [this.root.centre, [0, 0]];
    const length = Math.hypot(dx, dy);
    const isNear = (at: Point, reach: number): boolean =>
      Math.abs((at[0] - from[0]) * dy - (at[1] - from[1]) * dx) <= reach * length;
    const found: number[] = [];
    const open = [this.root];
    for (let branch = open.pop(); branch; branch = open.pop()) {
      if (!boxesMeet(box, branch.box, margin) || !isNear(branch.centre, 1.01 * branch.radius + 2 * margin)) continue;
      this.effort.spend(4 * (4 + branch.members.length));
      open.push(...branch.halves);
      for (const i of branch.members) {
        if (boxHolds(box, this.points[i], margin) && isNear(this.points[i], 2 * margin)) found.push(i);
      }
    }
    return found;
  }
}
