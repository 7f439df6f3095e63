import { flattenLoop, loopBounds, loopContains } from '../../geometry/loops';
import { type Box, boxAround, boxesMeet } from '../../geometry/plane';
import type { Loop, Model, Point } from '../../model/types';
import { roundStep } from '../../model/units';
import { copyOf, settleEdgeIds } from './edge-ids';
import { shiftLoop, stepped } from './loops';

const DIRECTIONS: Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

function boxOf(loops: Loop[], by: Point = [0, 0]): Box {
  return boxAround(loops.flatMap((loop) => Object.values(loopBounds(loop)).map((point) => stepped(point, by))));
}

/** The nearest round step that leaves the copies on the plate and clear of the holes, if there is one. */
function clearOffset({ outline, holes = [] }: Model, originals: Loop[], unit: number): Point {
  const { left, right, bottom, top } = boxOf(originals);
  const size = [right - left, top - bottom];
  const grid = roundStep(Math.max(...size) / 10 / unit) * unit;
  const [across, up] = size.map((length) => Math.ceil((1.2 * length) / grid) * grid);
  const offsets = [1, 2, 3].flatMap((far) => DIRECTIONS.map(([x, y]): Point => [far * x * across, far * y * up]));
  const taken = holes.map((hole) => boxOf([hole]));
  const isClear = (by: Point): boolean =>
    originals.every((loop) => {
      const box = boxOf([loop], by);
      if (taken.some((other) => boxesMeet(box, other, 0))) return false;
      return flattenLoop(loop, grid / 20).every((point) => loopContains(outline, stepped(point, by, 1.02)));
    });
  return offsets.find(isClear) ?? offsets[0];
}

/** Adds to `draft`, which starts as `model`, a copy of each hole with its supports and edge loads. */
export function duplicateHoles(model: Model, draft: Model, loops: number[], unit: number): void {
  const copies = loops.flatMap((loop) => copyOf(model.holes?.slice(loop - 1, loop) ?? []));
  if (copies.length === 0) return;
  const by = clearOffset(model, copies, unit);
  for (const copy of copies) shiftLoop(copy, by);
  draft.holes?.push(...copies);
  settleEdgeIds(draft);
}
