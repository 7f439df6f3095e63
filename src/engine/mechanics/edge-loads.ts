import type { Frame } from '../../geometry/domain-types';
import { loopBounds, toUnit } from '../../geometry/loops';
import type { PlateModel, Point } from '../../model/types';
import type { Vector3 } from './symmetric3';

/** Forces balance if what is left of them is this small a share. */
const BALANCED = 1e-4;

export interface PlacedForce {
  at: Point;
  force: Point;
}

export function roughFrame({ outline }: PlateModel): Frame {
  const { min, max } = loopBounds(outline);
  return { centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2], size: Math.max(max[0] - min[0], max[1] - min[1]) };
}

/** Whether they do no work on the motions (u, v) = (a − c y, b + c x), given in the frame's unit coordinates. */
export function balance(forces: PlacedForce[], frame: Frame, motions: Vector3[]): boolean {
  const work = motions.map(([a, b, c]) =>
    forces.reduce((sum, { at, force }) => {
      const [x, y] = toUnit(frame, at);
      return sum + force[0] * (a - c * y) + force[1] * (b + c * x);
    }, 0),
  );
  return Math.hypot(...work) <= BALANCED * forces.reduce((sum, { force }) => sum + Math.hypot(...force), 0);
}
