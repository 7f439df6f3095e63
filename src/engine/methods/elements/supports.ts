/** The supports of a mesh whose nodes begin with w and its two slopes, or the rotations ψ that stand for them. */

import { unitTangent } from '../../../geometry/curves';
import { toUnit } from '../../../geometry/loops';
import type { Point } from '../../../model/types';
import { requireSupport } from '../../analyses/static/solve';
import { freeMotions, holdsPoint, holdsSlope } from '../../mechanics/rigid-motion';
import type { Mesh } from './mesh-types';
import { lumpedSupports, type NodalSupports, restraintsOf } from './restraints';

/** Throws if the plate can move as a rigid body. `perNode` is at least 3. */
export function nodalSupports(mesh: Mesh, perNode = 3): NodalSupports {
  const all = restraintsOf(mesh, 0, (_, { curve, condition }, end) => {
    const [tx, ty] = unitTangent(curve, end);
    // A thin plate that is held along a line cannot tilt along it, but these elements leave a soft edge its freedom.
    return { across: [0, ty, -tx], held: condition.tilt ? [[0, tx, ty]] : [] };
  });
  const { frame } = mesh.problem.domain;
  const constraints = all.map(({ site, weights }) =>
    weights[0] ? holdsPoint(toUnit(frame, mesh.nodes[site])) : holdsSlope(weights.slice(1) as Point),
  );
  requireSupport(freeMotions(constraints).length);
  return lumpedSupports(mesh, all, 0, perNode);
}
