/** The holes that a rigid edge holds, as a bolt does, with what each carries. */

import { loopCentroid } from '../../geometry/loops';
import type { Model, Point } from '../../model/types';
import { edgeCondition, plateEdges } from '../mechanics/edge-conditions';
import type { LoadingResult } from '../result';

export interface HeldHole {
  /** Counted from 1, as its loop is. */
  hole: number;
  /** Its centroid, which the moments are about. */
  at: Point;
  force: number;
  moments: Point;
}

export function isHeldHole(model: Model, loop: number): boolean {
  return loop > 0 && plateEdges(model)[loop].some((edge) => edgeCondition(edge).translation === Infinity);
}

/** None from a method that does not give the reactions of whole loops. */
export function heldHoles(model: Model, { loopReactions, loopMoments }: Partial<LoadingResult>): HeldHole[] {
  if (!loopReactions || !loopMoments) return [];
  return (model.holes ?? []).flatMap((loop, index) => {
    const hole = index + 1;
    if (!isHeldHole(model, hole)) return [];
    return [{ hole, at: loopCentroid(loop), force: loopReactions[hole], moments: loopMoments[hole] }];
  });
}
