import { distance } from '../../../../geometry/plane';
import type { Model, Point } from '../../../../model/types';
import { edgeCondition } from '../../../mechanics/edge-conditions';
import { freeMotions, holdsPoint, holdsSlope } from '../../../mechanics/rigid-motion';
import type { Rectangle } from '../../common/rectangle';

/** As fractions of the sides. */
export const CORNERS: Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** The place in `CORNERS` of the corner at a point, or −1. */
export function cornerAt({ place, sides }: Rectangle, at: Point): number {
  return CORNERS.findIndex((corner) => distance(place(...corner), at) <= 5e-5 * Math.min(...sides));
}

export interface Restraint {
  /** The corner of each point support. */
  corners: number[];
  /** For each of `CORNERS`: whether an edge holds it, and whether anything does. */
  onHeldEdge: boolean[];
  held: boolean[];
  /** Whether a rigid motion is left. */
  loose: boolean;
}

export function restraint({ supports = [] }: Model, frame: Rectangle): Restraint {
  const ends = frame.ends.map((pair) => pair.map(edgeCondition));
  const corners = supports.flatMap((support) => (support.type === 'point' ? [cornerAt(frame, support.at)] : []));
  const onHeldEdge = CORNERS.map(([xi, eta]) => ends[0][xi].translation + ends[1][eta].translation > 0);
  const held = onHeldEdge.map((byEdge, k) => byEdge || corners.includes(k));
  const slopes = ends.flatMap((pair, way) => (pair.some((end) => end.rotation) ? [holdsSlope([1 - way, way])] : []));
  const loose = freeMotions([...CORNERS.filter((_, k) => held[k]).map(holdsPoint), ...slopes]).length > 0;
  return { corners, onHeldEdge, held, loose };
}
