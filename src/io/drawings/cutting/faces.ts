/** The faces into which the cuts divide the sheet. */
import { type Box, boxAround } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Effort } from '../limits';
import { boxSize } from '../strokes';
import { BoxTree } from './box-tree';
import { faceWalks, type Graph, type Half, walkArea, walkBox } from './graph';

export interface Face {
  /** They have it on their left: those round it, and those round what lies in it. */
  halves: Half[];
  area: number;
}

export interface Faces {
  leftOf(half: Half): Face;
  /** The faces within an anticlockwise cycle. */
  within(cycle: Half[]): Face[];
}

/** The nearest of the halves, which run downwards, that lies to the left of a point. */
function firstOnLeft(index: BoxTree<{ box: Box; half: Half }>, [x, y]: Point, step: number): Half | undefined {
  for (let width = step; ; width *= 4) {
    let best: { half?: Half; x: number; slope: number } = { x: x - width, slope: -Infinity };
    for (const { half } of index.meeting({ left: x - width, right: x, bottom: y, top: y })) {
      const [high, low] = [half.from.at, half.to.at];
      const slope = (high[0] - low[0]) / (high[1] - low[1]);
      const hit = low[0] + (y - low[1]) * slope;
      if (y < high[1] && hit < x && (hit > best.x || (hit === best.x && slope > best.slope)))
        best = { half, x: hit, slope };
    }
    if (best.half || x - width < index.box.left) return best.half;
  }
}

export function findFaces(graph: Graph, effort: Effort): Faces {
  const sheet: Face = { halves: [], area: Infinity };
  const faces = new Map<Half, Face>();
  const leftOf = (half: Half): Face => faces.get(half) ?? sheet;
  const islands: { walk: Half[]; area: number; at: Point }[] = [];
  for (const walk of faceWalks(graph)) {
    const face = { halves: walk, area: walkArea(walk) };
    if (face.area > 0) for (const half of walk) faces.set(half, face);
    else
      islands.push({ walk, area: face.area, at: walk.reduce((a, b) => (b.from.at[0] < a.from.at[0] ? b : a)).from.at });
  }
  const falling = [...graph].filter(({ from, to }) => from.at[1] > to.at[1]);
  const index = new BoxTree(
    falling.map((half) => ({ half, box: boxAround([half.from.at, half.to.at]) })),
    effort,
  );
  // From left to right, so that whatever an island's ray meets has its face already.
  for (const { walk, area, at } of islands.sort((a, b) => a.at[0] - b.at[0])) {
    const met = firstOnLeft(index, at, boxSize(walkBox(walk)));
    const face = met ? leftOf(met) : sheet;
    face.area += area;
    for (const half of walk) {
      faces.set(half, face);
      face.halves.push(half);
    }
  }
  const within = (cycle: Half[]): Face[] => {
    const fence = new Set(cycle);
    const found = new Set(cycle.map(leftOf));
    for (const { halves } of found) {
      effort.spend(4 * halves.length);
      for (const half of halves) if (!fence.has(half)) found.add(leftOf(half.twin));
    }
    found.delete(sheet);
    return [...found];
  };
  return { leftOf, within };
}
