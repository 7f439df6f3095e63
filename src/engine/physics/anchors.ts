/**
 * Removes rigid motions that no load drives, with one spring for each. So few springs are statically determinate:
 * they carry no force, and their stiffness changes nothing.
 */
import { dot } from '../../numerics/vectors';
import type { Elements, Spring } from '../fem/assembly/system';
import { type Displacement, FIRST_SLIDE, kinematicsOf } from '../fem/element/kinematics';
import { meanRigidity } from '../mechanics/section';
import type { Vector3 } from '../mechanics/symmetric3';
import { deflectionAtNode } from './springs';

export function anchorSprings(elements: Elements, motions: Vector3[], fields: Displacement[]): Spring[] {
  if (motions.length === 0) return [];
  const { problem, mesh, space, views } = elements;
  const { size } = problem.domain.frame;
  const candidates = mesh.plan.topology.vertices.flatMap(([x, y], vertex) =>
    fields.map((field) => {
      const held = kinematicsOf(problem)
        .rigidMotions([x / size, y / size])
        [field].slice(field === 'w' ? 0 : FIRST_SLIDE);
      return { vertex, field, moves: motions.map((motion) => dot(motion, held)) };
    }),
  );
  return motions.map((): Spring => {
    const { vertex, field, moves } = candidates.reduce((a, b) =>
      Math.hypot(...b.moves) > Math.hypot(...a.moves) ? b : a,
    );
    const direction = moves.map((move) => move / Math.hypot(...moves));
    for (const other of candidates) {
      const along = dot(other.moves, direction);
      other.moves = other.moves.map((move, k) => move - along * direction[k]);
    }
    const { element, column, weights } = deflectionAtNode(elements, vertex);
    const [layout, { section }] = [space.layouts[element], views[element].sites[0]];
    const stiffness = field === 'w' ? meanRigidity(section) / size ** 2 : section.A[0];
    return { element, column: column - layout.w + layout[field], weights, stiffness, support: -1 };
  });
}
