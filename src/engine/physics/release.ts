/** The forces that a prestress leaves out of balance, under which the plate gives way in its plane. */

import { rowAt } from '../../numerics/block';
import { heap } from '../../numerics/heap';
import type { Elements } from '../fem/assembly/system';
import { sampleEdge } from '../fem/element/edge-samples';
import { pointwiseView } from '../fem/element/kinematics';
import { type ForceField, prestressField, traction } from '../mechanics/prestress';
import { toModel } from '../problem/problem';
import type { ElementForces } from './loads';

/** −∮ v·N n round the holes. */
function releaseHoles({ problem, mesh, space }: Elements, prestress: ForceField, forces: ElementForces): void {
  for (const edge of mesh.edges) {
    if (edge.segment < 0 || !problem.domain.segments[edge.segment].boundary?.loop) continue;
    const { u, v } = space.layouts[edge.element];
    for (const { at, length, values, normal } of sampleEdge(mesh, edge)) {
      const [x, y] = traction(prestress(...toModel(problem, at)), normal);
      forces.add(edge.element, u, -x * length, values);
      forces.add(edge.element, v, -y * length, values);
    }
  }
}

/** −∫ ∇v : N, which is that of every edge and of ∇·N inside. */
function releaseAll({ problem, views, zones, space }: Elements, prestress: ForceField, forces: ElementForces): void {
  views.forEach((own, e) => {
    const { sites, reference } = pointwiseView(problem, own, zones[e].section);

    const tables = reference.gradient.samples();
    const { u, v } = space.layouts[e];
    sites.forEach(({ x, y, root, xiX, xiY, etaX, etaY }, q) => {
      const force = prestress(x, y);
      [traction(force, [xiX, xiY]), traction(force, [etaX, etaY])].forEach((pull, k) => {
        const slopes = heap.f64.subarray(rowAt(tables[k], q), rowAt(tables[k], q + 1));
        forces.add(e, u, -pull[0] * root ** 2, slopes);
        forces.add(e, v, -pull[1] * root ** 2, slopes);
      });
    });
  });
}

export function addRelease(elements: Elements, forces: ElementForces): void {
  const { model, relaxation } = elements.problem;
  const prestress = relaxation && prestressField(model);
  if (prestress) (relaxation === 'holes' ? releaseHoles : releaseAll)(elements, prestress, forces);
}
