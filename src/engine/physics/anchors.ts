/**
 * Removes rigid motions that no load drives, with one spring for each. So few springs are statically determinate:
 * they carry no force, and their stiffness changes nothing.
 */
import type { Point } from '../../model/types';
import type { Elements } from '../fem/assembly/system';
import { holdsInPlane, holdsPoint } from '../mechanics/rigid-motion';
import { meanRigidity } from '../mechanics/section';
import type { Vector3 } from '../mechanics/symmetric3';
import { deflectionAtNode, type Spring } from './springs';

type Field = 'w' | 'u' | 'v';

const HOLDS: Record<Field, (at: Point) => Vector3> = {
  w: holdsPoint,
  u: (at) => holdsInPlane(at, [1, 0]),
  v: (at) => holdsInPlane(at, [0, 1]),
};

export function anchorSprings(elements: Elements, motions: Vector3[], fields: Field[]): Spring[] {
  if (motions.length === 0) return [];
  const { problem, mesh, space, views } = elements;
  const { size } = problem.domain.frame;
  const candidates = mesh.plan.topology.vertices.flatMap(([x, y], vertex) =>
    fields.map((field) => {
      const held = HOLDS[field]([x / size, y / size]);
      return {
        vertex,
        field,
        moves: motions.map((motion) => motion[0] * held[0] + motion[1] * held[1] + motion[2] * held[2]),
      };
    }),
  );
  return motions.map((): Spring => {
    const { vertex, field, moves } = candidates.reduce((a, b) =>
      Math.hypot(...b.moves) > Math.hypot(...a.moves) ? b : a,
    );
    const direction = moves.map((move) => move / Math.hypot(...moves));
    for (const other of candidates) {
      const along = other.moves.reduce((sum, move, k) => sum + move * direction[k], 0);
      other.moves = other.moves.map((move, k) => move - along * direction[k]);
    }
    const { element, column, weights } = deflectionAtNode(elements, vertex);
    const [layout, { section }] = [space.layouts[element], views[element].sites[0]];
    const stiffness = field === 'w' ? meanRigidity(section) / size ** 2 : section.A[0];
    return { element, column: column - layout.w + layout[field], weights, stiffness, support: -1 };
  });
}
