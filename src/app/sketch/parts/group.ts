/** Moves, deletes and copies several parts as one. */

import type { EdgeReference } from '../../../geometry/domain-types';
import type { Model, Point } from '../../../model/types';
import { tidyPoint } from '../../../model/units';
import { edgesOf, loopAt, pathEdges, shiftLoop, stepped } from '../../edits/loops';
import { moveCorners } from '../../edits/reshape';
import type { Target } from '../../edits/target';
import type { Editor } from '../tools/editor';
import { controlAt, moveControl } from './control';
import { removeHole } from './hole';
import { partOf } from './table';
import { removeVertices } from './vertex';

interface Sorted {
  /** Loops that are selected as a whole. */
  loops: Set<number>;
  /** For the other loops, the selected corners and the ends of the selected edges. */
  corners: Map<number, Set<number>>;
  others: Target[];
}

function sortOut(model: Model, group: Target[]): Sorted {
  const sorted: Sorted = { loops: new Set(), corners: new Map(), others: [] };
  for (const target of group) {
    if (target.kind !== 'vertex' && target.kind !== 'edge' && target.kind !== 'hole' && target.kind !== 'radius') {
      sorted.others.push(target);
      continue;
    }
    const count = pathEdges(model, target.loop).length;
    if (target.kind === 'hole' || target.kind === 'radius' || count === 0) {
      sorted.loops.add(target.loop);
      continue;
    }
    const own = sorted.corners.get(target.loop) ?? new Set();
    for (const index of target.kind === 'vertex' ? [target.index] : [target.edge, target.edge + 1])
      own.add(index % count);
    sorted.corners.set(target.loop, own);
    if (own.size === count) sorted.loops.add(target.loop);
  }
  for (const loop of sorted.loops) sorted.corners.delete(loop);
  return sorted;
}

/** The edges that a choice of support applies to. A hole stands for all of its own. */
export function edgesIn(model: Model, group: Target[]): EdgeReference[] {
  return group.flatMap((target) => {
    if (target.kind === 'edge') return [{ loop: target.loop, edge: target.edge }];
    const hole = target.kind === 'hole' && loopAt(model, target.loop);
    return hole ? edgesOf(hole).map((_, edge) => ({ loop: target.loop, edge })) : [];
  });
}

export function holesIn(model: Model, group: Target[]): number[] {
  return [...sortOut(model, group).loops].filter((loop) => loop > 0 && loopAt(model, loop));
}

/** Edits `draft`, which starts as `model`. */
export function moveGroup(model: Model, draft: Model, group: Target[], by: Point): void {
  if (by[0] === 0 && by[1] === 0) return;
  const { loops, corners, others } = sortOut(model, group);
  const moved = (point: Point): Point => tidyPoint(stepped(point, by));
  for (const index of loops) {
    const loop = loopAt(draft, index);
    if (loop) shiftLoop(loop, by);
  }
  for (const [loop, indices] of corners) {
    const edges = pathEdges(draft, loop);
    moveCorners(edges, new Map([...indices].map((index) => [index, moved(edges[index].from)])));
  }
  for (const target of others) {
    if (target.kind === 'control') {
      const at = controlAt(model, target);
      if (at) moveControl(draft, target, moved(at));
    } else {
      const grip = partOf(target).grip?.(model, target);
      grip?.move(draft, { at: moved(grip.at), pixel: 0, grid: 0, radius: 0, shift: false, alt: true });
    }
  }
}

const indexOf = (target: Target): number => ('index' in target ? target.index : 0);

/** Entries go from the highest number down, so that the numbers of the rest stay true. */
export function removeGroup(editor: Editor, group: Target[]): void {
  let keptOutline = false;
  const refusal = editor.tryEdit((model) => {
    const { loops, corners, others } = sortOut(model, group);
    keptOutline = loops.delete(0);
    for (const each of others.sort((a, b) => indexOf(b) - indexOf(a))) {
      const problem = partOf(each).remove?.(model, each, editor);
      if (problem) return problem;
    }
    for (const [loop, indices] of corners) {
      const problem = removeVertices(model, loop, [...indices], editor);
      if (problem) return problem;
    }
    for (const loop of [...loops].sort((a, b) => b - a)) removeHole(model, loop);
    return undefined;
  });
  if (refusal) editor.notify(refusal);
  else {
    if (keptOutline)
      editor.notify('The outline stays, since a plate needs one. Draw another or pick a template to replace it.');
    editor.select(null);
  }
  editor.hover(null);
}
