/** The transverse loads on a mesh of bending elements. */

import { distance } from '../../../geometry/plane';
import { gaussLegendre } from '../../../numerics/quadrature';
import { integrateLoad } from '../common/loads';
import type { Assembly } from './assembly';
import type { BendingElement } from './bending-element';
import type { Mesh, MeshElement } from './mesh-types';
import { areaPoints, sideOf } from './quadrilateral';

export interface Loading {
  forces: Float64Array;
  /** The mean over each element. */
  pressures: Float64Array;
}

function meanOver({ corners }: MeshElement, field: (x: number, y: number) => number): number {
  let [sum, area] = [0, 0];
  for (const { at, weight } of areaPoints(corners, 2)) {
    sum += weight * field(at[0], at[1]);
    area += weight;
  }
  return sum / area;
}

/** Of the model's loads, each times its factor. */
export function meshLoading(mesh: Mesh, elements: BendingElement[], assembly: Assembly, factors: number[]): Loading {
  const forces = new Float64Array(assembly.length);
  const pressures = new Float64Array(elements.length);
  const { points, weights } = gaussLegendre(3);
  for (const load of mesh.problem.loads) {
    const factor = factors[load.index];
    if (factor === 0) continue;
    integrateLoad(mesh, load, {
      overElement(e, pressure) {
        pressures[e] += factor * meanOver(mesh.elements[e], pressure);
      },
      alongSide({ from, to, elements: beside }, side, { force, moment }) {
        const share = (factor * distance(mesh.nodes[from], mesh.nodes[to])) / beside.length;
        for (const e of beside) {
          const { nodes, sides, corners } = mesh.elements[e];
          const k = sides.indexOf(side);
          points.forEach((s, g) => {
            const [{ w, rotation }, at] = [elements[e].trace(k, s), sideOf(corners, k).at(s)];
            assembly.scatter(nodes, w, forces, share * weights[g] * force.at(...at));
            assembly.scatter(nodes, rotation, forces, -share * weights[g] * moment.at(...at));
          });
        }
      },
      atNode(node, force) {
        forces[assembly.start[node]] += factor * force;
      },
    });
  }
  mesh.elements.forEach(({ nodes }, e) => {
    assembly.scatter(nodes, elements[e].pressureLoad, forces, pressures[e]);
  });
  return { forces, pressures };
}
