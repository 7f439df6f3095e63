/** Lifts a mesh of the plan onto the model's surface. */

import { unitTangent } from '../../../geometry/curves';
import type { Curve } from '../../../geometry/domain-types';
import { cross3, dot3, unit3 } from '../../../geometry/space';
import { compileField } from '../../../model/expression';
import { PlateError, unlessRefused } from '../../../model/failure';
import { describePoint } from '../../../model/format';
import type { Point } from '../../../model/types';
import { surfaceField } from '../../intent/surface';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { Mesh } from '../elements/mesh-types';
import { triadOf } from './space';
import type { ShellNode } from './strains';

/** Of the differences that give the slopes, against the plan's size. */
const STEP = 1e-6;

/** About 89°. */
const STEEPEST = 60;

export function liftNodes({ problem, nodes }: Mesh): ShellNode[] {
  const height = compileField(surfaceField(problem.model) ?? 0, 'surface');
  const step = STEP * problem.domain.frame.size;
  const beside = (x: number, y: number): number | null => {
    // The surface need not go on past the outline.
    return unlessRefused(() => height(x, y), null);
  };
  return nodes.map(([x, y]) => {
    const z = height(x, y);
    const slope = (dx: number, dy: number): number => {
      const [ahead, behind] = [beside(x + dx, y + dy), beside(x - dx, y - dy)];
      return ((ahead ?? z) - (behind ?? z)) / (step * (Number(ahead !== null) + Number(behind !== null)));
    };
    const [byX, byY] = [slope(step, 0), slope(0, step)];
    if (!(Math.hypot(byX, byY) <= STEEPEST)) {
      const message = `The surface is vertical, or nearly so, at ${describePoint([x, y])}. Keep its slope below 89°, or draw the outline short of that place.`;
      throw new PlateError('method-not-applicable', message, { path: 'surface', at: [x, y] });
    }
    return { at: [x, y, z], triad: triadOf([-byX, -byY, 1]) };
  });
}

/** Directions at one end of a side that follows a line, each as weights on the unknowns of the node there. */
export interface LineAxes {
  /** In plan. */
  tangent: Point;
  /** The director's tilt along the line. */
  along: number[];
  /** Its tilt across the line, which is outward on an edge. */
  across: number[];
}

export function lineAxes({ triad: [first, second, normal] }: ShellNode, curve: Curve, end: number): LineAxes {
  const [tx, ty] = unitTangent(curve, end);
  const along = unit3([tx, ty, -(normal[0] * tx + normal[1] * ty) / normal[2]]);
  const tilt = (direction: Vector3): number[] => [0, 0, 0, -dot3(second, direction), dot3(first, direction)];
  return { tangent: [tx, ty], along: tilt(along), across: tilt(cross3(along, normal)) };
}
