/** What the outline means for the nodes. The page loads this, so it stays light. */
import { unitTangent } from '../../../geometry/curves';
import { loopArea, loopCurves } from '../../../geometry/loops';
import { turn } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';

/** In radians. Edges that were meant to join smoothly, but were typed or drawn, turn by less. */
export const SMOOTH_JOINT = 0.01;

export function reentrantCorner({ outline }: Model): Point | undefined {
  const [curves, side] = [loopCurves(outline), Math.sign(loopArea(outline))];
  return curves
    .find((curve, k) => side * turn(unitTangent(curves.at(k - 1) ?? curve, 1), unitTangent(curve, 0)) < -SMOOTH_JOINT)
    ?.point(0);
}

/** Whether the outline is a quadrilateral with straight sides and four true corners. */
export function takesGrid({ outline }: Model): boolean {
  const curves = loopCurves(outline);
  const turns = (k: number): boolean =>
    Math.abs(turn(unitTangent(curves[(k + 3) % 4], 1), unitTangent(curves[k], 0))) > SMOOTH_JOINT;
  return curves.length === 4 && curves.every(({ straight }, k) => straight && turns(k));
}
